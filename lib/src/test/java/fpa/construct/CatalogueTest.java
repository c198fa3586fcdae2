package fpa.construct;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.core.Counting;
import fpa.core.RefutedException;
import fpa.format.FindFile;
import fpa.group.Find;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  private static final Path FOLDER = Path.of("src/main/resources/fpa/construct/catalogue");

  @Test
  void everyStoredFindIsListedAndVerified() {
    assertThat(FOLDER.toFile().list((folder, name) -> name.endsWith(".find")))
        .containsExactlyInAnyOrderElementsOf(
            Catalogue.STORED.entries().stream().map(Catalogue.Entry::fileName).toList());
    assertThat(Catalogue.STORED.entries())
        .hasSizeGreaterThan(100)
        .allSatisfy(
            entry ->
                assertThat(entry.rows())
                    .isEqualTo(
                        Catalogue.check(entry.fileName(), Catalogue.load(entry), RUNNER)
                            .estimatedRows()));
  }

  /** Users cite finds by recipe, so the first of the index may never change. */
  @Test
  void theFindsOfEarlierReleasesAreUnchanged() {
    assertThat(
            Catalogue.STORED.entries().stream()
                .limit(153)
                .map(entry -> FindFile.print(Catalogue.load(entry)))
                .toList()
                .hashCode())
        .isEqualTo(-2113087864);
  }

  @Test
  void aFindThatClaimsTooMuchIsRefuted() {
    Find find = Catalogue.load(Catalogue.STORED.entries().get(0));
    assertThatThrownBy(
            () ->
                Catalogue.STORED.with(
                    "mine.find",
                    new Find(find.shape(), find.shape().n(), find.rows(), find.layers()),
                    RUNNER))
        .isInstanceOf(RefutedException.class)
        .hasMessageContaining("mine.find");
  }

  @Test
  void noArrayGainsByShorteningOrPuncturingAnother() {
    assertThat(DerivedArrays.gains(new Planner(1, DerivedArrays.MAX_LENGTH, Catalogue.STORED)))
        .as("run: ./fpa derive --only arrays --out lib/src/main/resources --overwrite")
        .isEmpty();
  }

  @Test
  void theDerivedArraysAreWhatTheirLinesSay() {
    assertThat(
            Catalogue.STORED.derived().stream()
                .filter(entry -> Counting.saturated(entry.rows()) <= 50_000))
        .isNotEmpty()
        .allSatisfy(entry -> Built.confirmed(entry.recipe().toString()));
  }
}

package fpa.construct;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.array.FrequencyArray;
import fpa.array.Shape;
import fpa.construct.finds.StoredFind;
import fpa.construct.finds.VerifiedFind;
import fpa.core.Counting;
import fpa.core.RefutedException;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import fpa.format.document.FindFile;
import fpa.group.Find;
import fpa.group.FindRows;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  private static final Path FOLDER = Path.of("src/main/resources/fpa/construct/catalogue");

  @Test
  void everyStoredFindIsListed() {
    assertThat(FOLDER.toFile().list((folder, name) -> name.endsWith(".find")))
        .containsExactlyInAnyOrderElementsOf(
            StoredFind.ALL.stream().map(StoredFind::fileName).toList());
  }

  /**
   * The planner takes a find's shape, size and distance from its name alone. catalogue --check
   * verifies all.
   */
  @Test
  void theSmallFindsAndASampleOfTheRestMeasureAsTheirNamesClaim() {
    Random random = new Random(1);
    assertThat(
            StoredFind.ALL.stream()
                .filter(
                    stored -> stored.rows() <= 1 << 20 && random.nextLong(stored.rows()) < 2000))
        .hasSizeGreaterThan(100)
        .allSatisfy(
            stored -> {
              Verdict measured =
                  new Verifier(RUNNER).verify(new FindRows(stored.fileName(), stored.load()));
              assertThat(measured.problem()).isEmpty();
              assertThat(new Shape(measured.n(), measured.lambda().orElseThrow()))
                  .isEqualTo(stored.shape());
              assertThat(measured.rows()).isEqualTo(stored.rows());
              assertThat(measured.distance().orElseThrow()).isGreaterThanOrEqualTo(stored.d());
            });
  }

  /** These are checked by their orbits, as catalogue --check does. */
  @Test
  void aSampleOfTheLargeFindsIsWhatItClaims() {
    List<StoredFind> large =
        new ArrayList<>(
            StoredFind.ALL.stream()
                .filter(stored -> stored.rows() > 1 << 20 && stored.rows() < 1 << 26)
                .toList());
    Collections.shuffle(large, new Random(1));
    assertThat(large.subList(0, 6))
        .allSatisfy(
            stored ->
                assertThat(VerifiedFind.of(stored.fileName(), stored.load(), RUNNER).distance())
                    .isGreaterThanOrEqualTo(stored.d()));
  }

  /** Users cite finds by recipe, so the first of the index may never change. */
  @Test
  void theFindsOfEarlierReleasesAreUnchanged() {
    assertThat(
            StoredFind.ALL.stream()
                .limit(1043)
                .map(stored -> FindFile.print(stored.load()))
                .toList()
                .hashCode())
        .isEqualTo(1455562486);
  }

  @Test
  void aFindThatClaimsTooMuchIsRefuted() {
    Find find = StoredFind.ALL.get(0).load();
    assertThatThrownBy(
            () ->
                VerifiedFind.of(
                    "mine.find",
                    new Find(find.shape(), find.shape().n(), find.rows(), find.layers()),
                    RUNNER))
        .isInstanceOf(RefutedException.class)
        .hasMessageContaining("mine.find");
  }

  @Test
  void theDerivedArraysAreWhatTheirLinesSay() {
    assertThat(
            Catalogue.STORED.derived().stream()
                .filter(
                    entry ->
                        Counting.saturated(entry.rows())
                            <= (entry.recipe().name().equals("cosets") ? 100_000 : 5000)))
        .isNotEmpty()
        .allSatisfy(
            entry -> {
              FrequencyArray measured = Built.confirmed(entry.recipe().toString());
              assertThat(List.of(measured.shape(), measured.size()))
                  .containsExactly(entry.shape(), entry.rows());
              assertThat(measured.distance()).isGreaterThanOrEqualTo(entry.d());
            });
  }
}

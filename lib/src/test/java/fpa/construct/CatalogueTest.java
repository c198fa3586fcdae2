package fpa.construct;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.array.FrequencyArray;
import fpa.construct.builtin.Constructions;
import fpa.core.Counting;
import fpa.core.RefutedException;
import fpa.format.document.FindFile;
import fpa.format.input.Reading;
import fpa.group.Find;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The planner takes a stored array's shape, size and distance from its entry alone. */
class CatalogueTest {
  private static final Path FOLDER = Path.of("src/main/resources/fpa/construct/catalogue");
  private static final List<Catalogue.Entry> ENTRIES = Catalogue.STORED.entries();

  /** Those of the last release, which come first. All were verified before it. */
  private static final int RELEASED = 1911;

  private static List<Catalogue.Entry> sample(long leastRows, long mostRows, int count) {
    List<Catalogue.Entry> some =
        new ArrayList<>(
            ENTRIES.subList(0, RELEASED).stream()
                .filter(
                    entry ->
                        entry.rows().longValue() >= leastRows
                            && entry.rows().longValue() < mostRows)
                .toList());
    Collections.shuffle(some, new Random(1));
    return some.subList(0, count);
  }

  private static void assertVerified(List<Catalogue.Entry> entries) {
    assertThatCode(() -> StoredChecks.require(entries, RUNNER)).doesNotThrowAnyException();
  }

  @Test
  void theFilesHoldTheListedFindsAndNoOthers() throws IOException {
    Map<String, String> expected = new TreeMap<>();
    for (Catalogue.Entry entry : ENTRIES) {
      StoredArray.of(entry)
          .orbits()
          .ifPresent(
              find ->
                  expected.merge(
                      "n" + find.composition().n() + ".finds",
                      FindFile.print(find),
                      String::concat));
    }
    assertThat(FOLDER.toFile().list((folder, name) -> !name.equals(Catalogue.ENTRIES)))
        .containsExactlyInAnyOrderElementsOf(expected.keySet());
    for (String name : expected.keySet()) {
      assertThat(Files.readAllLines(FOLDER.resolve(name)))
          .isEqualTo(expected.get(name).lines().toList());
    }
  }

  /** Users cite finds by recipe, so a released one may never change. */
  @Test
  void theReleasedFindsAreUnchanged() {
    assertThat(
            ENTRIES.stream()
                .limit(RELEASED)
                .map(entry -> StoredArray.of(entry).text())
                .toList()
                .hashCode())
        .isEqualTo(-1036489919);
  }

  @Test
  void theSmallFindsAndASampleOfTheRestMeasureAsTheirEntriesClaim() {
    Random random = new Random(1);
    assertThat(
            ENTRIES.stream()
                .filter(
                    entry ->
                        entry.rows().longValue() <= 1 << 20
                            && random.nextLong(entry.rows().longValue()) < 2000))
        .hasSizeGreaterThan(100)
        .allSatisfy(CatalogueTest::assertBuilt);
  }

  private static void assertBuilt(Catalogue.Entry entry) {
    FrequencyArray measured = Built.confirmed(entry.recipe());
    assertThat(List.of(measured.composition(), measured.size()))
        .containsExactly(entry.composition(), entry.rows());
    assertThat(measured.distance()).isGreaterThanOrEqualTo(entry.d());
  }

  @Test
  void aSampleOfTheLargeFindsIsWhatItClaims() {
    assertVerified(sample(1 << 20, 1 << 26, 6));
  }

  @Test
  @Tag("slow")
  void aSampleOfTheLargestFindsIsWhatItClaims() {
    assertVerified(sample(1 << 26, Long.MAX_VALUE, 4));
  }

  @Test
  @Tag("slow")
  void everyArrayAddedSinceTheLastReleaseIsWhatItClaims() {
    assertVerified(ENTRIES.subList(RELEASED, ENTRIES.size()));
  }

  @Test
  @Tag("all-finds")
  void everyStoredArrayIsWhatItClaims() {
    assertVerified(Stream.concat(ENTRIES.stream(), Catalogue.STORED.derived().stream()).toList());
  }

  @Test
  void aFindOrARecipeThatClaimsTooMuchIsRefuted() {
    Find find = StoredArray.of(ENTRIES.get(0)).orbits().orElseThrow();
    for (StoredArray wrong :
        List.of(
            new StoredOrbits(find.claiming(find.composition().n())),
            new StoredRecipe(Catalogue.Entry.parse("8;4;4;15;hadamard(n=8)")))) {
      assertThatThrownBy(() -> StoredChecks.require(Map.of("mine", wrong), RUNNER))
          .isInstanceOf(RefutedException.class)
          .hasMessageContaining("mine");
    }
  }

  @Test
  void theDerivedArraysAreWhatTheirLinesSay() {
    assertThat(
            Catalogue.STORED.derived().stream()
                .filter(
                    entry ->
                        Counting.saturated(entry.rows())
                            <= (entry.recipe().startsWith("cosets") ? 100_000 : 5000)))
        .isNotEmpty()
        .allSatisfy(CatalogueTest::assertBuilt);
  }

  /** Some have symmetries, which become the find's group. */
  @Test
  void theExampleOfEveryConstructionBecomesAFindOfItsRows() {
    assertThat(
            Constructions.ALL.stream()
                .map(each -> Recipe.parse(each.example()))
                .filter(recipe -> !recipe.namesFile())
                .map(recipe -> recipe.promise(RUNNER))
                .filter(
                    promise ->
                        promise.composition().n() <= 64
                            && Counting.saturated(promise.size()) < 20_000))
        .hasSizeGreaterThan(50)
        .allSatisfy(
            promise -> {
              Find find = FindFile.parse("a.find", StoredOrbits.of(promise).text());
              FrequencyArray array = promise.build();
              assertThat(new StoredOrbits(find).verify("a.find", RUNNER))
                  .isGreaterThanOrEqualTo(promise.distance());
              assertThat(new Reading(FindFile.rows("a.find", find), "").table().rows())
                  .isDeepEqualTo(
                      LongStream.range(0, find.rows())
                          .mapToObj(array::row)
                          .sorted(Arrays::compare)
                          .toArray(int[][]::new));
              assertThat(promise.size()).isEqualTo(find.rows());
            });
  }
}

package fpa.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.array.Shape;
import fpa.bound.rules.BoundRule;
import fpa.bound.rules.Side;
import fpa.bound.sphere.RookFormula;
import fpa.construct.Built;
import fpa.construct.Planner;
import fpa.construct.Promise;
import fpa.construct.Recipe;
import fpa.group.Permutations;
import fpa.search.Runs;
import fpa.search.exact.ExactSearch;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Bounds and plans for counts that differ. */
class CompositionBoundsTest {
  private static final Bounds TABLE = Bounds.upTo(64, Oracle.RUNNER);

  static Stream<Composition> small() {
    return IntStream.rangeClosed(2, 21)
        .boxed()
        .flatMap(n -> Family.falling(n, 1, 5).stream())
        .filter(counts -> counts.words().longValue() <= 210);
  }

  /**
   * The exhaustive search shares nothing with the rules, and its own tests set it against a plain
   * one. A few cells at distance 3 would take it hours, and there its best array is only a floor.
   */
  @ParameterizedTest
  @MethodSource("small")
  void everyRuleAndTheTableAllowTheValueOfBruteForce(Composition counts) {
    for (int d = 1; d <= counts.n(); d++) {
      Bound cell = TABLE.get(counts, d);
      int least = d <= 2 ? Oracle.allWords(counts).size() : 1;
      boolean exact = true;
      if (d > 2 && counts.symbols() > 1) {
        ExactSearch search = new ExactSearch(counts, d);
        exact = search.settle(Runs.of(d <= 4 ? 200 : 5000), Long.MAX_VALUE);
        least = search.rows().size();
      }
      assertThat(exact || (d <= 4 && counts.words().intValue() > 100)).as("%s", cell).isTrue();
      BigInteger floor = BigInteger.valueOf(least);
      BigInteger ceiling = exact ? floor : cell.upper();
      assertThat(cell.upper()).as("%s", cell).isGreaterThanOrEqualTo(floor);
      assertThat(cell.lower()).as("%s", cell).isLessThanOrEqualTo(ceiling);
      for (Rule rule : Rule.values()) {
        BoundRule proof = rule.proof();
        if (proof != null && (counts.hasEqualCounts() || !proof.needsEqualCounts())) {
          assertThat(
                  proof
                      .side()
                      .isBetter(
                          RulesTest.alone(rule, counts, d),
                          proof.side() == Side.UPPER ? floor : ceiling))
              .as("%s at %s", rule, cell)
              .isFalse();
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("small")
  void spheresAreThoseOfTheListedWords(Composition counts) {
    List<int[]> words = Oracle.allWords(counts);
    assertThat(Spheres.of(counts, counts.n(), Spheres.Method.ROOK, Oracle.RUNNER).sizes())
        .isEqualTo(
            IntStream.rangeClosed(0, counts.n())
                .mapToObj(
                    r ->
                        BigInteger.valueOf(
                            words.stream()
                                .filter(word -> Oracle.distance(word, words.get(0)) == r)
                                .count()))
                .toList());
  }

  @Test
  void longSpheresAreTheSameByResidues() {
    Composition counts = Composition.of(150, 70, 70, 9, 1);
    assertThat(Spheres.of(counts, 280, Spheres.Method.ROOK, Oracle.RUNNER).sizes())
        .containsExactly(RookFormula.spheres(counts, 280));
  }

  private static void assertAllowsThePublishedValues(Bounds table, int longest, int atLeast) {
    assertThat(
            IntStream.rangeClosed(4, longest)
                .boxed()
                .flatMap(
                    n ->
                        Stream.concat(
                            Family.falling(n, 2, 2).stream(),
                            Stream.of(Composition.of(n - 3, 2, 1).sorted())))
                .flatMap(counts -> table.byDistance(counts).stream())
                .filter(cell -> Published.of(cell.composition(), cell.d()).isPresent()))
        .hasSizeGreaterThanOrEqualTo(atLeast)
        .allSatisfy(
            cell -> {
              Published published = Published.of(cell.composition(), cell.d()).orElseThrow();
              assertThat(
                      published.lower() == null || cell.upper().compareTo(published.lower()) >= 0)
                  .as("%s", cell)
                  .isTrue();
              assertThat(
                      published.upper() == null || cell.lower().compareTo(published.upper()) <= 0)
                  .as("%s", cell)
                  .isTrue();
            });
  }

  @Test
  void neverContradictsAPublishedValue() {
    assertAllowsThePublishedValues(TABLE, 64, 2 * 1437);
  }

  /** Arrays of these sizes were found and verified by another program. */
  @Test
  void neverContradictsAnArrayThatWasFound() {
    assertThat(
            new String[] {
              "4 3 2,4,108",
              "4 3 2,6,15",
              "4 4 2,5,50",
              "5 3 2,5,40",
              "4 3 3,4,360",
              "4 3 3,6,50",
              "6 2 2,4,80",
              "5 4 2,5,110",
              "5 3 3,6,110",
              "4 4 3,5,132",
              "4 4 3,7,22",
              "6 3 3,6,220",
              "5 4 3,7,35",
              "5 5 2,6,132",
              "5 4 4,7,78",
              "7 3 3,6,220",
              "6 4 4,7,119",
              "6 4 4,9,21",
              "3 2 2 1,5,30",
              "3 2 2 2,5,92",
              "3 2 2 2,7,13",
              "3 3 2 2,7,30",
              "4 2 2 2,6,90",
              "3 3 3 2,7,65",
              "5 2 2 2,7,35",
              "6 2 2 2,8,24",
              "2 2 2 1 1,6,28",
              "2 2 2 2 1,6,84",
              "8 2 2 1,6,84",
              "10 3 3,7,77"
            })
        .allSatisfy(
            line -> {
              String[] fields = line.split(",", -1);
              assertThat(
                      TABLE
                          .get(
                              Composition.parse(fields[0].replace(' ', ',')),
                              Integer.parseInt(fields[1]))
                          .upper())
                  .isGreaterThanOrEqualTo(new BigInteger(fields[2]));
            });
  }

  private static Composition random(Random random, int longest) {
    int[] counts = new int[2 + random.nextInt(random.nextBoolean() ? 2 : 6)];
    Arrays.fill(counts, 1);
    for (int left = random.nextInt(longest - counts.length + 1); left > 0; left--) {
      counts[random.nextInt(1 + random.nextInt(counts.length))]++;
    }
    return Composition.of(Permutations.product(Permutations.random(counts.length, random), counts));
  }

  @Test
  void everyPlanPromisesItsCellAndASmallOneIsConfirmed() {
    Random random = new Random(28);
    Function<String, Promise> promises = Recipe.promises(Oracle.RUNNER);
    for (int trial = 0; trial < 150; trial++) {
      Composition counts = random(random, trial % 4 == 0 ? 32 : 16);
      Bound cell = TABLE.get(counts, 1 + random.nextInt(counts.n()));
      String recipe = cell.constructed().recipe().toString();
      Promise promise = promises.apply(recipe);
      assertThat(List.of(promise.composition(), promise.size()))
          .as(recipe)
          .containsExactly(counts, cell.constructed().size());
      assertThat(promise.distance()).as(recipe).isGreaterThanOrEqualTo(cell.d());
      if (promise.size().bitLength() < 12 && counts.n() <= 16) {
        Built.confirmed(recipe);
      }
    }
  }

  @Test
  void aCellHasTheSameValueAloneAsInATable() {
    Random random = new Random(5);
    for (int trial = 0; trial < 6; trial++) {
      Composition counts = random(random, 26);
      int d = 1 + random.nextInt(counts.diameter());
      Bound alone = Bounds.cell(counts, d, Oracle.RUNNER);
      Bound tabled = TABLE.get(counts, d);
      assertThat(List.of(alone.lower(), alone.upper(), alone.constructed()))
          .containsExactly(tabled.lower(), tabled.upper(), tabled.constructed());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'12,4',4,140",
    "'16,8',8,759",
    "'3,4',4,7",
    "'16,5',8,21",
    "'9,2,1',6,4",
    "'9,2,1',7,1",
    "'3,2,2',7,2"
  })
  void holdsKnownValues(String counts, int d, BigInteger value) {
    Bound cell = TABLE.get(Composition.parse(counts), d);
    assertThat(List.of(cell.lower(), cell.upper(), cell.constructed().size())).containsOnly(value);
  }

  @Test
  void aShapeIsTheCompositionOfItsCounts() {
    Shape shape = new Shape(12, 4);
    Bound cell = TABLE.get(shape, 8);
    assertThat(cell.composition()).isEqualTo(Composition.of(4, 4, 4));
    assertThat(cell.shape()).isEqualTo(shape);
    assertThat(Planner.best(shape, 8)).isEqualTo(cell.constructed());
    assertThatThrownBy(() -> TABLE.get(Composition.of(5, 4), 4).shape())
        .hasMessage("equal counts are needed, and these are 5,4");
  }

  @Test
  void aFamilyCountsItsCellsWithoutListingThem() {
    for (Family family : List.of(Family.WEIGHT, Family.COMPOSITION)) {
      assertThat(family.cells(14, 0, 14))
          .isEqualTo(
              (double)
                  IntStream.rangeClosed(2, 14)
                      .boxed()
                      .flatMap(n -> family.ofLength(n, 0).stream())
                      .mapToLong(counts -> family.distances(counts).count())
                      .sum());
    }
  }
}

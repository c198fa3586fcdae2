package fpa.bound;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.array.Composition;
import fpa.bound.recursion.ExactResults;
import fpa.bound.recursion.Johnson;
import fpa.bound.sphere.RookFormula;
import fpa.core.Counting;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest {
  private static final int MAX = 48;
  private static final Bounds TABLE = Bounds.upTo(MAX, RUNNER);

  private static Bound at(int n, int lambda, int d) {
    return TABLE.get(Composition.equal(n, lambda), d);
  }

  private static Stream<Bound> cells() {
    return IntStream.rangeClosed(1, MAX)
        .mapToObj(Composition::equalOfLength)
        .flatMap(List::stream)
        .flatMap(
            composition ->
                IntStream.rangeClosed(1, composition.n()).mapToObj(d -> TABLE.get(composition, d)));
  }

  @Test
  void neverContradictsAPublishedValue() {
    assertThat(cells().filter(cell -> Published.of(cell.composition(), cell.d()).isPresent()))
        .hasSizeGreaterThanOrEqualTo(79)
        .allSatisfy(
            cell -> {
              Published published = Published.of(cell.composition(), cell.d()).orElseThrow();
              assertThat(
                      published.lower() == null || cell.upper().compareTo(published.lower()) >= 0)
                  .isTrue();
              assertThat(
                      published.upper() == null || cell.lower().compareTo(published.upper()) <= 0)
                  .isTrue();
            });
  }

  @Test
  void matchesBrouwersLowerBoundsUpToLength20() {
    assertThat(
            cells()
                .filter(
                    cell ->
                        cell.composition().n() <= 20
                            && cell.composition().symbols() == 2
                            && Published.of(cell.composition(), cell.d()).isPresent()))
        .hasSize(72)
        .allSatisfy(
            cell ->
                assertThat(cell.constructed().size())
                    .isGreaterThanOrEqualTo(
                        Published.of(cell.composition(), cell.d()).orElseThrow().lower()));
  }

  /** A single cell runs the recursion only where it bears on that cell. */
  @Test
  void anUpperBoundIsTheSameAloneAsInATable() {
    Johnson johnson = Johnson.stored(ExactResults.STORED);
    Map<Composition, List<BigInteger>> volumes = new HashMap<>();
    Random random = new Random(1);
    assertThat(cells().filter(cell -> cell.composition().n() <= 20 || random.nextInt(12) == 0))
        .allSatisfy(
            cell ->
                assertThat(
                        new UpperBounds(
                                UpperBounds.bearingOn(cell.composition(), cell.d(), 1),
                                composition ->
                                    volumes.computeIfAbsent(
                                        composition,
                                        key ->
                                            new Spheres(RookFormula.spheres(key, key.n()))
                                                .volumes()),
                                johnson)
                            .of(cell.composition())
                            .size(cell.d()))
                    .isEqualTo(cell.upper()));
  }

  @Test
  void noLongerOrShorterShapeImprovesACell() {
    List<Composition> compositions =
        cells()
            .map(Bound::composition)
            .distinct()
            .filter(composition -> composition.symbols() > 1)
            .toList();
    for (Composition small : compositions) {
      for (Composition large : compositions) {
        if (large.lambda() >= small.lambda() && large.symbols() >= small.symbols()) {
          BigInteger few = small.words();
          BigInteger many = large.words();
          for (int d = 2; d <= small.n(); d++) {
            Bound a = TABLE.get(small, d);
            Bound b = TABLE.get(large, d);
            // From past a window's horizon, only the rounding of an average can still add a row.
            BigInteger average =
                large.n() <= 24
                    ? Counting.ceilDiv(b.lower().multiply(few), many)
                    : b.lower().multiply(few).divide(many);
            assertThat(a.lower()).isBetween(average, b.lower());
            assertThat(b.upper()).isLessThanOrEqualTo(a.upper().multiply(many).divide(few));
          }
        }
      }
    }
  }

  /** Each was built or worked out by other means. */
  @ParameterizedTest
  @CsvSource({
    "38,19,20,20",
    "18,6,4,136224",
    "24,8,9,17812",
    "30,2,26,12180",
    "18,2,16,153",
    "18,6,12,51",
    "24,4,12,637560",
    "14,1,8,172536",
    "27,1,24,19656",
    "36,1,34,684",
    "30,10,20,87",
    "28,4,24,189",
    "18,1,17,90"
  })
  void reaches(int n, int lambda, int d, BigInteger rows) {
    assertThat(at(n, lambda, d).lower()).isGreaterThanOrEqualTo(rows);
  }

  @Test
  void oneChainSettlesALongRow() {
    Bound cell = Bounds.cell(Composition.equal(128, 32), 96, RUNNER);
    assertThat(List.of(cell.lower(), cell.upper())).containsOnly(BigInteger.valueOf(508));
  }

  /** A_n and the sharply transitive groups meet n!/(d − 1)!; the rest are exhaustive results. */
  @ParameterizedTest
  @CsvSource({
    "6,1,3,360",
    "7,1,6,42",
    "8,1,6,336",
    "11,1,8,7920",
    "12,1,8,95040",
    "6,1,5,18",
    "6,2,4,15",
    "6,2,5,3",
    "12,6,6,22"
  })
  void holdsKnownValues(int n, int lambda, int d, BigInteger value) {
    Bound cell = at(n, lambda, d);
    assertThat(List.of(cell.lower(), cell.upper(), cell.constructed().size())).containsOnly(value);
  }

  @Test
  void johnsonsRecursionIsTightWhereADesignExists() {
    assertThat(
            Stream.of(at(6, 2, 4), at(8, 4, 4), at(12, 6, 4), at(24, 12, 12))
                .map(cell -> cell.upper().intValue()))
        .containsExactly(15, 14, 132, 46);
    assertThat(cells().filter(cell -> cell.composition().n() == 12))
        .allMatch(cell -> cell.upper().equals(Bounds.upper(cell.composition(), cell.d())));
  }

  @Test
  void theEdgesAreExact() {
    assertThat(cells().filter(cell -> cell.d() <= 2))
        .allMatch(cell -> cell.isExact() && cell.lower().equals(cell.composition().words()));
    assertThat(cells().filter(cell -> cell.d() == cell.composition().n()))
        .allMatch(
            cell -> cell.isExact() && cell.lower().intValue() == cell.composition().symbols());
  }

  @Test
  void noInequalityCanImproveACell() {
    cells()
        .forEach(
            cell -> {
              int n = cell.composition().n();
              int lambda = cell.composition().lambda();
              int m = cell.composition().symbols();
              int d = cell.d();
              List<BigInteger> implied = new ArrayList<>(List.of(BigInteger.ONE));
              if (d < n) {
                implied.add(at(n, lambda, d + 1).lower());
                assertThat(at(n, lambda, d + 1).upper()).isLessThanOrEqualTo(cell.upper());
              }
              if (d <= n - lambda) {
                implied.add(at(n - lambda, lambda, d).lower());
              }
              if (m == 2 && d % 2 == 1) {
                assertThat(List.of(cell.lower(), cell.upper()))
                    .containsExactly(at(n, lambda, d + 1).lower(), at(n, lambda, d + 1).upper());
              }
              for (int l = 1; l < lambda; l++) {
                for (int e = Math.max(1, d - (n - m * l)); e < d && e <= m * l; e++) {
                  implied.add(
                      at(m * l, l, e).lower().min(at(n - m * l, lambda - l, d - e).lower()));
                }
                if (lambda % l == 0) {
                  BigInteger factor = BigInteger.valueOf(lambda / l);
                  assertThat(cell.lower().multiply(factor))
                      .isLessThanOrEqualTo(at(n, l, d).lower());
                  assertThat(cell.upper().multiply(factor))
                      .isLessThanOrEqualTo(at(n, l, d).upper());
                }
              }
              for (int part = lambda; part <= n - d; part += lambda) {
                if (part >= d) {
                  implied.add(
                      at(part, lambda, d).lower().multiply(at(n - part, lambda, d).lower()));
                }
              }
              assertThat(cell.lower()).isGreaterThanOrEqualTo(Collections.max(implied));
            });
  }

  @Test
  void aCellHasTheSameValueAloneAsInATable() {
    for (Composition composition :
        List.of(Composition.equal(10, 2), Composition.equal(18, 3), Composition.equal(33, 1))) {
      for (int d = 1; d <= composition.n(); d += 5) {
        Bound alone = Bounds.cell(composition, d, RUNNER);
        Bound tabled = TABLE.get(composition, d);
        assertThat(List.of(alone.lower(), alone.upper(), alone.constructed()))
            .containsExactly(tabled.lower(), tabled.upper(), tabled.constructed());
      }
    }
  }

  @Test
  void lowerAboveUpperIsAFailure() {
    assertThatThrownBy(
            () ->
                new Bound(
                    Composition.equal(6, 1),
                    at(6, 1, 2).lowerBy(),
                    at(6, 1, 6).upperBy(),
                    at(6, 1, 2).constructed()))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("contradict");
  }

  /** The chain starts again from the full recursion at its last length, where it adds no step. */
  @Test
  void theChainIsNeverCreditedWithWhatTheRecursionProvesByItself() {
    Johnson johnson = Johnson.stored(ExactResults.STORED);
    assertThat(
            cells()
                .filter(
                    cell ->
                        cell.composition().n() <= Johnson.MAX_LENGTH
                            && cell.upperBy().rule() == Rule.JOHNSON_CHAIN))
        .noneMatch(
            cell -> johnson.bound(cell.composition(), cell.d()).value().equals(cell.upper()));
  }
}

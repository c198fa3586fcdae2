package fpa.bound;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.array.Shape;
import fpa.bound.recursion.ExactResults;
import fpa.bound.recursion.Johnson;
import fpa.bound.sphere.RookFormula;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest {
  private static final int MAX = 36;
  private static final Bounds TABLE = Bounds.upTo(MAX, RUNNER);

  private static Bound at(int n, int lambda, int d) {
    return TABLE.get(new Shape(n, lambda), d);
  }

  private static Stream<Bound> cells() {
    return IntStream.rangeClosed(1, MAX)
        .mapToObj(Shape::ofLength)
        .flatMap(List::stream)
        .flatMap(shape -> IntStream.rangeClosed(1, shape.n()).mapToObj(d -> TABLE.get(shape, d)));
  }

  @Test
  void neverContradictsAPublishedValue() {
    assertThat(cells().filter(cell -> Published.of(cell).isPresent()))
        .hasSizeGreaterThanOrEqualTo(79)
        .allSatisfy(
            cell -> {
              Published published = Published.of(cell).orElseThrow();
              assertThat(cell.upper()).isGreaterThanOrEqualTo(published.lower());
              assertThat(
                      published.upper() == null || cell.lower().compareTo(published.upper()) <= 0)
                  .isTrue();
            });
  }

  @Test
  void matchesBrouwersLowerBoundsUpToLength20() {
    assertThat(cells().filter(cell -> cell.shape().n() <= 20 && Published.of(cell).isPresent()))
        .hasSize(36)
        .allSatisfy(
            cell ->
                assertThat(cell.constructed().size())
                    .isGreaterThanOrEqualTo(Published.of(cell).orElseThrow().lower()));
  }

  /**
   * A single cell runs the recursion only where it bears on that cell, and the recursion ends at
   * this length.
   */
  @Test
  void everyUpperBoundIsTheSameAloneAsInATable() {
    Johnson johnson = Johnson.stored(ExactResults.STORED);
    Map<Shape, List<BigInteger>> volumes = new HashMap<>();
    assertThat(cells().filter(cell -> cell.shape().n() <= Johnson.MAX_LENGTH))
        .allSatisfy(
            cell ->
                assertThat(
                        LengthBounds.upper(
                                cell.shape().n(),
                                shape ->
                                    volumes.computeIfAbsent(
                                        shape,
                                        key ->
                                            new Spheres(RookFormula.spheres(key, key.n()))
                                                .volumes()),
                                johnson,
                                LengthBounds.bearingOn(cell.shape(), cell.d()))
                            .at(cell.shape(), cell.d())
                            .value())
                    .isEqualTo(cell.upper()));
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
    assertThat(value).isBetween(at(n, lambda, d).lower(), at(n, lambda, d).upper());
  }

  @Test
  void johnsonsRecursionIsTightWhereADesignExists() {
    assertThat(
            Stream.of(at(6, 2, 4), at(8, 4, 4), at(12, 6, 4), at(24, 12, 12))
                .map(cell -> cell.upper().intValue()))
        .containsExactly(15, 14, 132, 46);
    assertThat(cells().filter(cell -> cell.shape().n() == 12))
        .allMatch(cell -> cell.upper().equals(Bounds.upper(cell.shape(), cell.d())));
  }

  @Test
  void theEdgesAreExact() {
    assertThat(cells().filter(cell -> cell.d() <= 2))
        .allMatch(cell -> cell.isExact() && cell.lower().equals(cell.shape().words()));
    assertThat(cells().filter(cell -> cell.d() == cell.shape().n()))
        .allMatch(cell -> cell.isExact() && cell.lower().intValue() == cell.shape().symbols());
  }

  @Test
  void noInequalityCanImproveACell() {
    cells()
        .forEach(
            cell -> {
              int n = cell.shape().n();
              int lambda = cell.shape().lambda();
              int m = cell.shape().symbols();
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
    for (int d = 1; d <= 18; d += 3) {
      Bound alone = Bounds.cell(new Shape(18, 3), d, RUNNER);
      assertThat(List.of(alone.lower(), alone.upper()))
          .containsExactly(at(18, 3, d).lower(), at(18, 3, d).upper());
    }
  }

  @Test
  void lowerAboveUpperIsAFailure() {
    assertThatThrownBy(
            () ->
                new Bound(at(6, 1, 2).lowerBy(), at(6, 1, 6).upperBy(), at(6, 1, 2).constructed()))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("contradict");
  }
}

package fpa.bound.rules;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.core.Counting;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The rules hold in any graph that looks the same from each vertex, so small ones can refute them.
 */
class TriangleRuleTest {
  /** So many copies of a graph side by side leave rounding no part. */
  private static final long COPIES = 10_000;

  private static double perCopy(TriangleRule rule, long vertices, long degree, long triangles) {
    return rule.independent(
                new TriangleRule.Graph(
                    BigInteger.valueOf(COPIES * vertices),
                    BigInteger.valueOf(degree),
                    BigInteger.valueOf(triangles)),
                0)
            .doubleValue()
        / COPIES;
  }

  private static int independenceNumber(long[] neighbours, long left) {
    if (left == 0) {
      return 0;
    }
    int vertex = Long.numberOfTrailingZeros(left);
    long rest = left & ~(1L << vertex);
    int with = 1 + independenceNumber(neighbours, rest & ~neighbours[vertex]);
    return Long.bitCount(rest & neighbours[vertex]) < 2
        ? with
        : Math.max(with, independenceNumber(neighbours, rest));
  }

  @Test
  void noCirculantGraphHasFewerUnjoinedVertices() {
    SplittableRandom random = new SplittableRandom(1);
    double closest = 0;
    for (int trial = 0; trial < 400; trial++) {
      int order = 5 + random.nextInt(36);
      long[] neighbours = new long[order];
      double density = random.nextDouble();
      for (int step = 1; step <= order / 2; step++) {
        boolean joined = step == 1 || random.nextDouble() < density;
        for (int vertex = 0; joined && vertex < order; vertex++) {
          neighbours[vertex] |=
              1L << (vertex + step) % order | 1L << (vertex + order - step) % order;
        }
      }
      long triangles =
          IntStream.range(0, order)
              .filter(vertex -> (neighbours[0] >>> vertex & 1) != 0)
              .map(vertex -> Long.bitCount(neighbours[0] & neighbours[vertex]))
              .sum();
      int most = independenceNumber(neighbours, (1L << order) - 1);
      for (TriangleRule rule : List.of(new HardCoreBound(), new ShearerBound())) {
        double bound = perCopy(rule, order, Long.bitCount(neighbours[0]), triangles);
        assertThat(bound).isLessThanOrEqualTo(most);
        closest = Math.max(closest, bound / most);
      }
    }
    assertThat(closest).isGreaterThan(0.9);
  }

  /** A word of k letters from q, joined to those that differ in one: the most is q^(k − 1). */
  @ParameterizedTest
  @CsvSource({"1000,2", "100,4", "30,8", "4,20"})
  void theGraphOfARookHasNoFewer(int q, int k) {
    long words = Counting.saturatedPower(q, k);
    assertThat(perCopy(new HardCoreBound(), words, k * (q - 1L), k * (q - 1L) * (q - 2)))
        .isBetween((double) words / (k * (q - 1) + 1), (double) words / q);
  }
}

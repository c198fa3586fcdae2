package fpa.polynomial;

import fpa.field.Field;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The pairs x ≠ y that the sieve tries, grouped by their sum, and the field's addition table. */
final class SievePairs {
  /** A sum strikes out 39% of the candidates, so 24 leave about six in a million. */
  private static final int SUMS = 24;

  private static volatile @Nullable SievePairs latest;

  final Field field;
  final int[] sums;
  final int perSum;

  /** a + b is at a·q + b. */
  final char[] addition;

  private final int[] xs;
  private final int[] ys;
  private final int[] inverseGaps;
  private final int[] negatives;

  /** Consecutive tasks are over the same field. */
  static SievePairs of(Field field) {
    SievePairs pairs = latest;
    if (pairs == null || !pairs.field.equals(field)) {
      pairs = new SievePairs(field);
      latest = pairs;
    }
    return pairs;
  }

  static int sums(int q) {
    return Math.min(SUMS, padded(q - 1));
  }

  static int perSum(int q) {
    return padded(q / 2);
  }

  /** The kernel takes eight masks at a time; repeating one changes no union. */
  private static int padded(int count) {
    return (count + 7) & -8;
  }

  private SievePairs(Field field) {
    int q = field.order();
    this.field = field;
    sums = IntStream.range(0, sums(q)).map(i -> 1 + i % (q - 1)).toArray();
    perSum = perSum(q);
    negatives = IntStream.range(0, q).map(field::negate).toArray();
    addition = new char[q * q];
    for (int i = 0; i < q * q; i++) {
      addition[i] = (char) field.add(i / q, i % q);
    }
    xs = new int[sums.length * perSum];
    ys = new int[xs.length];
    inverseGaps = new int[xs.length];
    for (int s = 0; s < sums.length; s++) {
      int sum = sums[s];
      int[] smaller = IntStream.range(0, q).filter(x -> x < field.subtract(sum, x)).toArray();
      for (int pair = s * perSum; pair < (s + 1) * perSum; pair++) {
        xs[pair] = smaller[pair % smaller.length];
        ys[pair] = field.subtract(sum, xs[pair]);
        inverseGaps[pair] = field.inverse(field.subtract(ys[pair], xs[pair]));
      }
    }
  }

  int size() {
    return xs.length;
  }

  int negate(int a) {
    return negatives[a];
  }

  /** Writes (g(x) − g(y))/(y − x) for every pair. It is linear in g. */
  void quotients(int[] g, int[] out) {
    int q = field.order();
    int[] values = new int[q];
    for (int k = g.length - 1; k >= 0; k--) {
      for (int x = 0; x < q; x++) {
        values[x] = addition[g[k] * q + field.multiply(values[x], x)];
      }
    }
    for (int pair = 0; pair < xs.length; pair++) {
      out[pair] =
          field.multiply(
              addition[values[xs[pair]] * q + negatives[values[ys[pair]]]], inverseGaps[pair]);
    }
  }
}

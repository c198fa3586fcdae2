package fpa.code;

import fpa.field.Field;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/**
 * Vectors of one length over GF(p^e), as e planes of digits. Each digit has a lane of a word, with
 * a spare top bit by which all lanes are reduced modulo p at once.
 */
final class PackedVectors {
  private final Field field;
  private final int p;
  private final int laneBits;
  private final int lanes;
  private final int wordsPerPlane;
  private final long ones;
  private final long tops;
  final int words;

  PackedVectors(Field field, int length) {
    this.field = field;
    p = field.characteristic();
    laneBits = Integer.SIZE - Integer.numberOfLeadingZeros(p - 1) + 1;
    lanes = Long.SIZE / laneBits;
    wordsPerPlane = Math.max(1, (length + lanes - 1) / lanes);
    words = wordsPerPlane * field.degree();
    ones = LongStream.range(0, lanes).map(lane -> 1L << (lane * laneBits)).sum();
    tops = ones << (laneBits - 1);
  }

  long[] pack(int[] vector, int factor) {
    long[] packed = new long[words];
    for (int i = 0; i < vector.length; i++) {
      for (int value = field.multiply(factor, vector[i]), at = i / lanes;
          value > 0;
          value /= p, at += wordsPerPlane) {
        packed[at] |= (long) (value % p) << (i % lanes * laneBits);
      }
    }
    return packed;
  }

  /** For each vector, its multiples by the elements 0…count − 1. */
  long[][][] multiples(int[][] vectors, int count) {
    long[][][] multiples = new long[vectors.length][count][];
    for (int i = 0; i < vectors.length; i++) {
      for (int factor = 0; factor < count; factor++) {
        multiples[i][factor] = pack(vectors[i], factor);
      }
    }
    return multiples;
  }

  void add(long[] a, long[] b, long[] sum) {
    for (int w = 0; w < words; w++) {
      long plain = a[w] + b[w];
      sum[w] = plain - (((plain + tops - ones * p) & tops) >>> (laneBits - 1)) * p;
    }
  }

  int distance(long[] a, long[] b) {
    int distance = 0;
    for (int w = 0; w < wordsPerPlane; w++) {
      long differ = 0;
      for (int at = w; at < words; at += wordsPerPlane) {
        differ |= a[at] ^ b[at];
      }
      distance += Long.bitCount((differ + tops - ones) & tops);
    }
    return distance;
  }

  /**
   * Visits the sums of nonzero multiples of so many of the vectors, until the visitor returns
   * false.
   *
   * @param monic whether the first factor is always 1
   */
  boolean combinations(long[][][] multiples, int count, boolean monic, Predicate<long[]> visitor) {
    return extend(multiples, new long[count + 1][words], count, 0, monic, visitor);
  }

  private boolean extend(
      long[][][] multiples,
      long[][] sums,
      int left,
      int from,
      boolean monic,
      Predicate<long[]> visitor) {
    for (int i = from; i + left <= multiples.length; i++) {
      for (int factor = 1; factor < (monic ? 2 : multiples[i].length); factor++) {
        add(sums[left], multiples[i][factor], sums[left - 1]);
        if (!(left == 1
            ? visitor.test(sums[0])
            : extend(multiples, sums, left - 1, i + 1, false, visitor))) {
          return false;
        }
      }
    }
    return true;
  }

  /** How many monic combinations of so many of n vectors there are. */
  static double monicCombinations(int q, int n, int count) {
    double combinations = 1.0 / (q - 1);
    for (int i = 0; i < count; i++) {
      combinations *= (q - 1.0) * (n - i) / (i + 1);
    }
    return combinations;
  }
}

package fpa.derive.array;

import fpa.bound.program.Scheme;
import fpa.code.LinearCode;
import fpa.group.Permutations;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The translate of a binary union of cosets that has the most words of a weight. The counts of all
 * translates are one Walsh transform over the dual code. Bit i of a word is its place i.
 *
 * @param word what to add to every word
 * @param rows how many words then have the weight
 */
record BestTranslate(long word, long rows) {
  /** The transform holds a number for each coset. */
  private static final int MAX_CHECKS = 25;

  static boolean fits(LinearCode code) {
    return code.field().order() == 2
        && code.length() < Long.SIZE
        && code.length() - code.dimension() <= MAX_CHECKS;
  }

  static BestTranslate of(LinearCode code, int[][] shifts, int weight) {
    return of(code.length(), packed(code.generators()), packed(shifts), weight);
  }

  /** A shift, translated. */
  int[] move(int[] shift) {
    return Permutations.of(shift.length, place -> shift[place] ^ ((int) (word >>> place) & 1));
  }

  static long[] packed(int[][] rows) {
    return Arrays.stream(rows)
        .mapToLong(
            row ->
                IntStream.range(0, row.length).mapToLong(place -> (long) row[place] << place).sum())
        .toArray();
  }

  /**
   * @param generators in reduced echelon form, with the lowest bits as pivots
   */
  static BestTranslate of(int n, long[] generators, long[] shifts, int weight) {
    long pivots = Arrays.stream(generators).map(Long::lowestOneBit).sum();
    int[] free = IntStream.range(0, n).filter(place -> (pivots >>> place & 1) == 0).toArray();
    long[] checks = Arrays.stream(free).mapToLong(place -> check(generators, place)).toArray();
    long[] counts = new long[1 << free.length];
    for (long shift : shifts) {
      counts[
          IntStream.range(0, checks.length)
              .map(i -> (Long.bitCount(checks[i] & shift) & 1) << i)
              .sum()]++;
    }
    transform(counts);
    long[] krawtchouk =
        IntStream.rangeClosed(0, n)
            .mapToLong(x -> Scheme.krawtchouk(n, 2, weight, x).longValueExact())
            .toArray();
    long dual = 0;
    for (int step = 0; step < counts.length; step++) {
      dual ^= step == 0 ? 0 : checks[Integer.numberOfTrailingZeros(step)];
      counts[step ^ (step >>> 1)] *= krawtchouk[Long.bitCount(dual)];
    }
    // Sums may wrap on the way, but each result is at most 2^checks times the number of words.
    transform(counts);
    int best = 0;
    for (int syndrome = 1; syndrome < counts.length; syndrome++) {
      best = counts[syndrome] > counts[best] ? syndrome : best;
    }
    long word = 0;
    for (int i = 0; i < free.length; i++) {
      word |= (long) (best >>> i & 1) << free[i];
    }
    return new BestTranslate(word, counts[best] >> free.length);
  }

  /** The word of the dual code that has this place and no other outside the pivots. */
  private static long check(long[] generators, int place) {
    return (1L << place)
        | Arrays.stream(generators)
            .filter(row -> (row >>> place & 1) == 1)
            .map(Long::lowestOneBit)
            .sum();
  }

  private static void transform(long[] values) {
    for (int half = 1; half < values.length; half *= 2) {
      for (int block = 0; block < values.length; block += 2 * half) {
        for (int i = block; i < block + half; i++) {
          long other = values[i + half];
          values[i + half] = values[i] - other;
          values[i] += other;
        }
      }
    }
  }
}

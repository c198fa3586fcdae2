package fpa.construct.builtin;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.core.InputException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** What the recursive constructions ask of the arrays that they combine. */
final class CombinedArrays {
  private CombinedArrays() {}

  static Composition composition(long n, int lambda) {
    return Composition.equal(
        InputException.inRange("the length of a row", n, 1, Composition.MAX_LENGTH), lambda);
  }

  /** The composition of the arrays side by side on the same symbols. */
  static Composition onSameSymbols(List<FrequencyArray> arrays) {
    requireLength(arrays);
    int[] counts =
        new int
            [arrays.stream().mapToInt(array -> array.composition().symbols()).max().orElseThrow()];
    for (FrequencyArray array : arrays) {
      for (int symbol = 0; symbol < array.composition().symbols(); symbol++) {
        counts[symbol] += array.composition().count(symbol);
      }
    }
    return Composition.of(counts);
  }

  /** The composition of the arrays side by side on disjoint symbols. */
  static Composition onDisjointSymbols(List<FrequencyArray> arrays) {
    requireLength(arrays);
    return Composition.of(
        arrays.stream()
            .flatMapToInt(array -> Arrays.stream(array.composition().counts()))
            .toArray());
  }

  static BigInteger leastSize(List<FrequencyArray> arrays) {
    return Collections.min(arrays.stream().map(FrequencyArray::size).toList());
  }

  static int totalDistance(List<FrequencyArray> arrays) {
    return arrays.stream().mapToInt(FrequencyArray::distance).sum();
  }

  private static void requireLength(List<FrequencyArray> arrays) {
    InputException.inRange(
        "the length of a row",
        arrays.stream().mapToLong(array -> array.composition().n()).sum(),
        1,
        Composition.MAX_LENGTH);
  }

  /** Reads a row of each array, and keeps it while the same one is asked for. */
  static final class Reader {
    private final RowReader[] readers;
    private final int[][] rows;
    private final long[] held;
    private final int[] firstSymbol;

    Reader(List<FrequencyArray> arrays) {
      readers = arrays.stream().map(FrequencyArray::reader).toArray(RowReader[]::new);
      rows = arrays.stream().map(array -> new int[array.composition().n()]).toArray(int[][]::new);
      held = new long[rows.length];
      Arrays.fill(held, -1);
      firstSymbol = new int[rows.length];
      for (int i = 1; i < rows.length; i++) {
        firstSymbol[i] = firstSymbol[i - 1] + arrays.get(i - 1).composition().symbols();
      }
    }

    int[] row(int array, long index) {
      if (held[array] != index) {
        readers[array].read(index, rows[array]);
        held[array] = index;
      }
      return rows[array];
    }

    /** Writes the chosen rows side by side. */
    void concatenate(long[] chosen, boolean disjoint, int[] out) {
      for (int i = 0, place = 0; i < chosen.length; i++) {
        int shift = disjoint ? firstSymbol[i] : 0;
        for (int symbol : row(i, chosen[i])) {
          out[place++] = symbol + shift;
        }
      }
    }

    /** Writes row i, on symbols of its own, into the places where the pattern has i. */
    void scatter(long[] chosen, int[] pattern, int[] out) {
      int[] used = new int[chosen.length];
      for (int place = 0; place < out.length; place++) {
        int i = pattern[place];
        out[place] = row(i, chosen[i])[used[i]++] + firstSymbol[i];
      }
    }
  }

  /**
   * Masks over runs of consecutive symbols of these sizes. A run is in one if any of its symbols
   * is.
   */
  static long[] joined(long[] masks, int[] sizes) {
    long[] joined = new long[masks.length];
    for (int run = 0, first = 0; run < sizes.length; first += sizes[run++]) {
      for (int place = 0; place < masks.length; place++) {
        joined[place] |= (run(masks[place], first, sizes[run]) == 0 ? 0L : 1L) << run;
      }
    }
    return joined;
  }

  /** The mask of so many symbols from one on. */
  static long run(long mask, int first, int size) {
    return mask >>> first & -1L >>> -size;
  }
}

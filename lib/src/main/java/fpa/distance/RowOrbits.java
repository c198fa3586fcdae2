package fpa.distance;

import fpa.array.RowBlock;
import fpa.core.InputException;
import fpa.distance.kernel.NumberedRows;
import fpa.distance.pack.Census;
import fpa.group.Permutations;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The orbits of an array's rows under some symmetries, after proving that each maps every row to a
 * row. All rows are held in this process, with a hash table of their numbers.
 */
final class RowOrbits {
  private static final int ROWS_PER_TASK = 1 << 14;

  private final RowBlock rows;
  private final long[] packed;
  private final int width;

  /** Open addressing over row numbers from 1. Of equal rows it holds the first. */
  private final int[] slots;

  /** A union–find forest whose roots are the least rows. */
  private final int[] parents;

  private boolean repeats;

  RowOrbits(RowBlock rows) {
    this.rows = rows;
    this.packed = rows.words();
    this.width = rows.wordsPerRow();
    this.slots = new int[4 * Integer.highestOneBit(rows.rows())];
    this.parents = new int[rows.rows()];
    for (int row = 0; row < parents.length; row++) {
      int slot = slot(packed, row * width);
      repeats |= slots[slot] != 0;
      slots[slot] = slots[slot] == 0 ? row + 1 : slots[slot];
      parents[row] = row;
    }
  }

  /** Whether this process has room for so many rows, twice over, and their table. */
  static boolean fit(long rows, int wordsPerRow) {
    return rows * (wordsPerRow + 2) < 1 << 29
        && rows * (16L * wordsPerRow + 24) < 0.7 * Runtime.getRuntime().maxMemory();
  }

  /** Joins each row to its image, and refuses a symmetry under which some row has none. */
  void close(int[] symmetry, int number) {
    int[] images = new int[parents.length];
    IntStream.range(0, (images.length - 1) / ROWS_PER_TASK + 1)
        .parallel()
        .forEach(
            task ->
                map(
                    symmetry,
                    task * ROWS_PER_TASK,
                    Math.min(images.length, (task + 1) * ROWS_PER_TASK),
                    images));
    for (int row = 0; row < images.length; row++) {
      if (images[row] < 0) {
        throw new InputException(
            "generator "
                + number
                + " is no symmetry of the array: it takes row "
                + (row + 1)
                + " to a word that is not a row");
      }
      int a = root(row);
      int b = root(images[row]);
      parents[Math.max(a, b)] = Math.min(a, b);
    }
  }

  private void map(int[] symmetry, int from, int to, int[] images) {
    int n = rows.n();
    int bits = rows.bits();
    int[] source = Permutations.inverse(Permutations.restrict(symmetry, 0, n));
    int[] symbols = Permutations.restrict(symmetry, n, symmetry.length);
    long[] mapped = new long[(to - from) * width];
    for (int row = from, at = 0; row < to; row++) {
      for (int place = 0; place < n; at++) {
        long word = 0;
        for (int shift = 0; shift < 64 && place < n; shift += bits) {
          word |= (long) symbols[rows.symbol(row, source[place++])] << shift;
        }
        mapped[at] = word;
      }
    }
    // Looking up in a loop of its own lets the cache misses overlap.
    for (int row = from; row < to; row++) {
      images[row] = slots[slot(mapped, (row - from) * width)] - 1;
    }
  }

  private int slot(long[] words, int at) {
    long hash = 0;
    for (int w = 0; w < width; w++) {
      hash = Census.mix(hash, words[at + w]);
    }
    int slot = (int) Census.mix(hash, 0) & (slots.length - 1);
    while (slots[slot] != 0
        && !Arrays.equals(
            words, at, at + width, packed, (slots[slot] - 1) * width, slots[slot] * width)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private int root(int row) {
    while (parents[row] != row) {
      parents[row] = parents[parents[row]];
      row = parents[row];
    }
    return row;
  }

  /**
   * The rows to compare with all after them. The first row that has a closest partner is the least
   * of its orbit, since a symmetry would take the pair to one with an earlier row. That needs
   * distinct rows; otherwise the first row that is repeated is enough.
   */
  NumberedRows representatives() {
    IntStream all = IntStream.range(0, parents.length);
    int[] chosen =
        repeats
            ? all
                .flatMap(
                    row ->
                        IntStream.of(slots[slot(packed, row * width)] - 1)
                            .filter(first -> first != row))
                .min()
                .stream()
                .toArray()
            : all.filter(row -> parents[row] == row).toArray();
    return new NumberedRows(rows, 0).select(chosen, 0, chosen.length);
  }
}

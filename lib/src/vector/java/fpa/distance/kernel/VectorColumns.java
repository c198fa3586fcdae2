package fpa.distance.kernel;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import fpa.array.RowBlock;
import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** Unpacks eight {@link Columns} at a time: four from each of two ints. */
final class VectorColumns {
  private static final VectorSpecies<Integer> EIGHT = IntVector.SPECIES_256;
  private static final int MAX_WIDTH = 8;

  /** For each width, how far the eight lanes shift. */
  private static final int[] SHIFTS =
      IntStream.range(0, 8 * (MAX_WIDTH + 1)).map(i -> i / 8 * (i % 4)).toArray();

  private static final int[] UPPER = {0, 0, 0, 0, -1, -1, -1, -1};

  private VectorColumns() {}

  static boolean fits(Columns columns) {
    return columns.width() <= MAX_WIDTH && IntVector.SPECIES_PREFERRED.length() >= 8;
  }

  static void unpack(Columns columns, RowBlock block, int from, int to, int[] offsets) {
    long[] packed = block.words();
    int padded = columns.bases().length;
    for (int row = from; row < to; row++) {
      unpack(columns, packed, row * block.wordsPerRow(), offsets, (row - from) * padded);
    }
  }

  private static void unpack(Columns columns, long[] packed, int row, int[] offsets, int at) {
    int width = columns.width();
    int[] bases = columns.bases();
    int[] masks = columns.masks();
    int unit = Integer.numberOfTrailingZeros(columns.words());
    IntVector shifts = IntVector.fromArray(EIGHT, SHIFTS, 8 * width);
    IntVector upper = IntVector.fromArray(EIGHT, UPPER, 0);
    for (int c = 0; c != bases.length; c += 8) {
      long word = packed[row + ((c * width) >>> 6)] >>> (c * width);
      // The upper lanes take the change from the first int to the second.
      IntVector.broadcast(EIGHT, (int) (word >>> (4 * width)) - (int) word)
          .and(upper)
          .add(IntVector.broadcast(EIGHT, (int) word))
          .lanewise(LSHR, shifts)
          .and(IntVector.fromArray(EIGHT, masks, c))
          .lanewise(LSHL, unit)
          .add(IntVector.fromArray(EIGHT, bases, c))
          .intoArray(offsets, at + c);
    }
  }
}

package fpa.distance.kernel;

import fpa.array.RowBlock;
import fpa.core.AlignedWords;
import fpa.core.Internal;

/**
 * Where a packed row finds its vectors in a tile's table: column c is at {@code bases[c]} plus so
 * many vectors as its field says. A padding column has an empty mask, and so finds entry 0.
 *
 * @param width the bits of a field
 * @param words those of a vector
 */
@Internal
public record Columns(int width, int words, int[] bases, int[] masks) {
  static Columns of(Screen screen, int bits, int words) {
    int width = screen.group() * bits;
    int[] bases = new int[screen.paddedColumns()];
    int[] masks = new int[bases.length];
    for (int column = 0; column < bases.length; column++) {
      boolean real = column < screen.columns();
      bases[column] = AlignedWords.START + (real ? (1 + column * screen.values()) * words : 0);
      masks[column] = real ? (1 << width) - 1 : 0;
    }
    return new Columns(width, words, bases, masks);
  }

  /** Writes the offsets of rows from…to − 1, one after another. */
  void unpack(RowBlock block, int from, int to, int[] offsets) {
    long[] packed = block.words();
    int last = block.wordsPerRow() - 1;
    for (int row = from; row < to; row++) {
      unpack(packed, row * (last + 1), last, offsets, (row - from) * bases.length);
    }
  }

  /** Four fields at a time, which always lie in one word. */
  private void unpack(long[] packed, int row, int last, int[] offsets, int at) {
    for (int c = 0; c != bases.length; c += 4) {
      long word = packed[row + Math.min(last, (c * width) >>> 6)] >>> (c * width);
      offsets[at + c + 3] = bases[c + 3] + ((int) (word >>> (3 * width)) & masks[c + 3]) * words;
      offsets[at + c] = bases[c] + ((int) word & masks[c]) * words;
      offsets[at + c + 1] = bases[c + 1] + ((int) (word >>> width) & masks[c + 1]) * words;
      offsets[at + c + 2] = bases[c + 2] + ((int) (word >>> (2 * width)) & masks[c + 2]) * words;
    }
  }
}

package fpa.channel;

import fpa.array.RowBlock;
import fpa.distance.kernel.LaneCounter;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;

/**
 * Passes a block of rows over received words. The words are sliced into lanes, with a bit vector
 * for each cell, so a set of candidates costs no more than one symbol.
 */
final class BlockScan {
  /** The offsets of so many entries stay in the first cache beside a tile. */
  private static final int ENTRIES_AT_ONCE = 1 << 12;

  /** So few words fit the lanes of the scalar counter, which starts sooner. */
  private static final int FEW_WORDS = 64;

  private BlockScan() {}

  /** A received word, and the nearest row so far. */
  static final class Word {
    static final int NONE = -1;

    final BitSet cells;
    int seen = NONE;
    int misses = Integer.MAX_VALUE;
    boolean tied;

    Word(BitSet cells) {
      this.cells = cells;
    }

    void measure(RowBlock block, int row) {
      int missed = 0;
      for (int place = 0; place < block.n() && missed <= misses; place++) {
        missed += cells.get(place * block.symbols() + block.symbol(row, place)) ? 0 : 1;
      }
      if (missed <= misses) {
        tied = missed == misses;
        misses = missed;
        seen = row;
      }
    }

    /** For a block that starts at this row of its array. */
    Codebook.Nearest nearest(long first) {
      return seen == NONE
          ? Codebook.Nearest.NONE
          : new Codebook.Nearest(tied ? null : BigInteger.valueOf(first + seen), misses);
    }
  }

  /** Measures each word against the rows that meet at least so many of its cells. */
  static void pass(RowBlock block, List<Word> words, int threshold) {
    LaneCounter counter = LaneCounter.of(words.size() > FEW_WORDS);
    int width = counter.words();
    int lanes = Long.SIZE * width;
    int n = block.n();
    int m = block.symbols();
    // Entry 0 of a tile stays zero, for the padding columns.
    long[][] tiles = new long[(words.size() + lanes - 1) / lanes][(n * m + 1) * width];
    for (int lane = 0; lane < words.size(); lane++) {
      BitSet cells = words.get(lane).cells;
      for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
        tiles[lane / lanes][(1 + cell) * width + lane % lanes / Long.SIZE] |= 1L << lane;
      }
    }
    int columns = (n + 7) & -8;
    int step = Math.max(1, ENTRIES_AT_ONCE / columns);
    int[] offsets = new int[step * columns];
    long[] high = new long[LaneCounter.MAX_PLANES * width];
    long[] hits = new long[width];
    for (int first = 0; first < block.rows(); first += step) {
      int count = Math.min(step, block.rows() - first);
      for (int row = 0; row < count; row++) {
        for (int place = 0; place < n; place++) {
          offsets[row * columns + place] =
              (1 + place * m + block.symbol(first + row, place)) * width;
        }
      }
      for (int tile = 0; tile < tiles.length; tile++) {
        for (int row = 0; row < count; row++) {
          row =
              counter.skipMisses(
                  tiles[tile], offsets, columns, row, count, threshold, false, -step);
          row =
              counter.firstHit(
                  tiles[tile], offsets, columns, row, count, threshold, false, high, hits);
          for (int w = 0; row < count && w < width; w++) {
            for (long bits = hits[w]; bits != 0; bits &= bits - 1) {
              words
                  .get(tile * lanes + w * Long.SIZE + Long.numberOfTrailingZeros(bits))
                  .measure(block, first + row);
            }
          }
        }
      }
    }
  }
}

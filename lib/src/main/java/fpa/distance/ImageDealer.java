package fpa.distance;

import fpa.array.RowBlock;
import fpa.core.Blocks;
import fpa.distance.pack.Census;
import fpa.distance.pack.Piece;
import fpa.group.Permutations;
import java.util.Arrays;

/**
 * Deals rows and their images under a symmetry by hash, so that equal words meet in one task. A
 * share holds each word after its row's number, which is complemented for an image.
 *
 * @param starts the number of each piece's first row
 */
record ImageDealer(int[] symmetry, long[] starts, int tasks, double growth)
    implements Blocks.Dealer<Piece> {
  static long hash(long[] words, int at, int width) {
    long hash = 0;
    for (int w = 0; w < width; w++) {
      hash = Census.mix(hash, words[at + w]);
    }
    return Census.mix(hash, 0);
  }

  @Override
  public long[][] deal(Piece piece, int from, int to) {
    RowBlock block = piece.block();
    int width = block.wordsPerRow();
    int rows = block.rows();
    long[] words = rowsThenImages(block);
    int[] targets = new int[2 * rows];
    int[] filled = new int[tasks];
    for (int word = 0; word < targets.length; word++) {
      // The high bits choose the task, and leave the low ones to its table.
      targets[word] = (int) (((hash(words, word * width, width) >>> 32) * tasks) >>> 32);
      filled[targets[word]] += width + 1;
    }
    long[][] shares = Arrays.stream(filled, from, to).mapToObj(long[]::new).toArray(long[][]::new);
    Arrays.fill(filled, 0);
    long start = starts[piece.index()];
    for (int word = 0; word < targets.length; word++) {
      int task = targets[word];
      if (from <= task && task < to) {
        shares[task - from][filled[task]] = word < rows ? start + word : ~(start + word - rows);
        System.arraycopy(words, word * width, shares[task - from], filled[task] + 1, width);
        filled[task] += width + 1;
      }
    }
    return shares;
  }

  private long[] rowsThenImages(RowBlock block) {
    int n = block.n();
    int bits = block.bits();
    int[] source = Permutations.inverse(Permutations.restrict(symmetry, 0, n));
    int[] symbols = Permutations.restrict(symmetry, n, symmetry.length);
    long[] words = Arrays.copyOf(block.words(), 2 * block.words().length);
    for (int row = 0, at = words.length / 2; row < block.rows(); row++) {
      for (int place = 0; place < n; at++) {
        long word = 0;
        for (int shift = 0; shift < 64 && place < n; shift += bits) {
          word |= (long) symbols[block.symbol(row, source[place++])] << shift;
        }
        words[at] = word;
      }
    }
    return words;
  }
}

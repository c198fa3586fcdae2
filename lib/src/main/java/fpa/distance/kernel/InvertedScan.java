package fpa.distance.kernel;

import fpa.array.RowBlock;
import java.util.Arrays;

/**
 * The layout for large alphabets, where two rows seldom agree. Place by place, it lists the rows
 * that hold each symbol and counts only the pairs that do agree: about λ steps for a pair.
 */
final class InvertedScan {
  private static final int TILE = 1024;

  /** Places copied at a time, since a column of long rows falls into a single cache set. */
  private static final int PLACES = 32;

  private static final int STRIDE = TILE + 32;

  private InvertedScan() {}

  private static void transpose(RowBlock block, int from, int to, int firstPlace, char[] columns) {
    int places = Math.min(PLACES, block.n() - firstPlace);
    for (int row = from; row < to; row++) {
      for (int k = 0; k < places; k++) {
        columns[k * STRIDE + row - from] = (char) block.symbol(row, firstPlace + k);
      }
    }
  }

  static double cycles(RowBlock left, RowBlock right) {
    double pairs = (double) left.rows() * right.rows();
    double listing = 8.0 / Math.min(TILE, right.rows()) + 12.0 / Math.min(TILE, left.rows());
    return left.symbols() + pairs * (2 + left.n() * (listing + 8.0 / left.symbols()));
  }

  static void run(PairScan scan) {
    RowBlock left = scan.left().block();
    RowBlock right = scan.right().block();
    int width = Math.min(TILE, right.rows());
    int[] agreements = new int[Math.min(TILE, left.rows()) * width];
    // Lists of rows, numbered from 1 within the tile so that 0 ends a list.
    int[] head = new int[left.symbols()];
    int[] next = new int[width + 1];
    char[] leftColumns = new char[PLACES * STRIDE];
    char[] rightColumns = new char[PLACES * STRIDE];
    for (int j0 = 0; j0 < right.rows(); j0 += TILE) {
      int j1 = Math.min(right.rows(), j0 + TILE);
      for (int i0 = 0; i0 < scan.leftRowsBefore(j1); i0 += TILE) {
        int i1 = Math.min(left.rows(), i0 + TILE);
        Arrays.fill(agreements, 0);
        for (int place = 0; place < left.n(); place++) {
          if (place % PLACES == 0) {
            transpose(left, i0, i1, place, leftColumns);
            transpose(right, j0, j1, place, rightColumns);
          }
          int column = place % PLACES * STRIDE;
          for (int j = 0; j < j1 - j0; j++) {
            next[j + 1] = head[rightColumns[column + j]];
            head[rightColumns[column + j]] = j + 1;
          }
          for (int i = 0; i < i1 - i0; i++) {
            for (int k = head[leftColumns[column + i]]; k != 0; k = next[k]) {
              agreements[i * width + k - 1]++;
            }
          }
          for (int j = 0; j < j1 - j0; j++) {
            head[rightColumns[column + j]] = 0;
          }
        }
        for (int i = i0; i < i1; i++) {
          for (int j = Math.max(j0, scan.firstPartner(i)); j < j1; j++) {
            scan.offer(left.n() - agreements[(i - i0) * width + j - j0], i, j);
          }
        }
      }
    }
  }
}

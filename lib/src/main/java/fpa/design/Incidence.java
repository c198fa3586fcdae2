package fpa.design;

import fpa.array.Composition;
import fpa.array.UserMatrix;
import fpa.core.InputException;
import fpa.core.Internal;

/** Blocks of equal size on the points 0…v − 1, with their intersections. */
@Internal
public final class Incidence {
  private final int points;
  private final int[][] blocks;
  private final long[][] masks;

  public Incidence(UserMatrix table, String what) {
    points =
        InputException.inRange(
            "the number of points", table.labels().length, 1, Composition.MAX_LENGTH);
    table.requireCheckable(table.height(), points / 64 + 1);
    blocks = table.relabelled().rows();
    masks = new long[blocks.length][points / 64 + 1];
    for (int i = 0; i < blocks.length; i++) {
      for (int point : blocks[i]) {
        masks[i][point / 64] |= 1L << point;
      }
      if (common(i, i) != table.width()) {
        throw table.isNot(what, "block " + (i + 1) + " repeats a point");
      }
    }
  }

  public int points() {
    return points;
  }

  int[] block(int index) {
    return blocks[index];
  }

  public int common(int i, int j) {
    int common = 0;
    for (int w = 0; w < masks[i].length; w++) {
      common += Long.bitCount(masks[i][w] & masks[j][w]);
    }
    return common;
  }
}

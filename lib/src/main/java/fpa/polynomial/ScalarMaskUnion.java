package fpa.polynomial;

import java.util.Arrays;

/** The twin of the vector kernel, on one 64-bit word. */
final class ScalarMaskUnion implements MaskUnion {
  @Override
  public int words() {
    return 1;
  }

  @Override
  public boolean uniteEight(
      long[] table,
      int target,
      boolean keep,
      int source,
      int q,
      char[] addition,
      int[] shifts,
      int from) {
    if (!keep) {
      Arrays.fill(table, target, target + q, 0);
    }
    long common = -1;
    for (int k = 0; k < 8; k += 4) {
      int row = source + k * q;
      int s0 = shifts[from + k];
      int s1 = shifts[from + k + 1];
      int s2 = shifts[from + k + 2];
      int s3 = shifts[from + k + 3];
      common = -1;
      for (int v = 0; v < q; v++) {
        table[target + v] |=
            table[row + addition[s0 + v]]
                | table[row + q + addition[s1 + v]]
                | table[row + 2 * q + addition[s2 + v]]
                | table[row + 3 * q + addition[s3 + v]];
        common &= table[target + v];
      }
    }
    return common == -1;
  }
}

package fpa.polynomial;

import fpa.core.VectorSupport;

/** The sieve's inner loop: the union of eight translated rows of masks. */
interface MaskUnion {
  static MaskUnion of(boolean vector) {
    MaskUnion scalar = new ScalarMaskUnion();
    return vector
        ? VectorSupport.load(MaskUnion.class, "fpa.polynomial.VectorMaskUnion", scalar)
        : scalar;
  }

  /** The 64-bit words in a mask. */
  int words();

  /**
   * Sets mask v of the target row, for each v &lt; q, to the union over k &lt; 8 of mask {@code
   * addition[shifts[from + k] + v]} of the k-th row after {@code source}.
   *
   * @param keep whether the target's own masks join the union
   * @return whether every bit of the target row is now set
   */
  boolean uniteEight(
      long[] table,
      int target,
      boolean keep,
      int source,
      int q,
      char[] addition,
      int[] shifts,
      int from);
}

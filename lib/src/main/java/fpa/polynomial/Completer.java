package fpa.polynomial;

import java.util.List;

/** Finds the permutation polynomials that complete some prefixes. */
interface Completer {
  /** Takes a find. The array is the receiver's to keep. */
  interface Finds {
    void add(int prefix, int[] polynomial);
  }

  void complete(List<int[]> prefixes, Finds finds);
}

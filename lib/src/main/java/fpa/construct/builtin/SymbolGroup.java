package fpa.construct.builtin;

import fpa.core.Lazy;

/**
 * An array of permutations that a transitive group maps to itself by renaming symbols. It may be
 * that group.
 */
interface SymbolGroup {
  /** The index of the j-th row that has a given symbol at one fixed place. */
  long rowWith(int symbol, long j);

  /** For each symbol, its orbit under a built-in subgroup of order λ that fixes none. */
  Lazy<int[]> orbits(int lambda);

  /**
   * If the array is the group, a number of leading rows that are a subgroup whose cosets are
   * consecutive too. Otherwise 0.
   */
  int leadingSubgroup();
}

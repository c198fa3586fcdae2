package fpa.construct.moves;

import fpa.core.Internal;

/**
 * A way to get an array from others that needs no ingredient. Numbers are Huczynska and Mullen's.
 */
@Internal
public enum Move {
  /** 2.5(iii): an array of distance d + 1 has distance d. */
  RELAX,
  /** 5.1: balanced binary words differ in an even number of places. */
  EVEN,
  /** 2.5(iii): append λ copies of a new symbol. */
  EXTEND,
  /** 2.5(iv): write two arrays side by side. */
  JUXTAPOSE,
  /** 4.1: split each symbol. */
  SPLIT,
  /** 4.4: write copies of an array into the places that the rows of another give them. */
  INTERLEAVE,
  /** 4.5: all pairs of rows, on disjoint symbols. */
  PRODUCT,
  /** Append each symbol once. */
  PAD,
  /** Keep the rows that agree in some places, without those places. */
  SHORTEN,
  /** Cut every row, and repair its composition. */
  PUNCTURE,
  /** 4.4 with unequal parts: row i of two arrays, along each word of a constant weight code. */
  WEAVE_IN_STEP,
  /** The same for all pairs of their rows. */
  WEAVE_PAIRS,
  /** Append any symbols. */
  LENGTHEN,
  /** Rename the symbols, so that the counts come in another order. */
  RELABEL
}

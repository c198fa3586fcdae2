package fpa.distance;

/** How the verifier finds the closest pair. All give the same pair. */
public enum Method {
  /** Whichever is expected to be quickest. */
  AUTO,
  /** Compare every pair. */
  PAIRS,
  /** Compare only rows that agree on one of some sets of places, as every close pair must. */
  BUCKETS,
  /** Prove that some symmetries map rows to rows, and compare one row of each orbit with all. */
  SYMMETRY
}

package fpa.code;

/** A search for light words of a linear code, in steps that each raise what is proved. */
interface DistanceProof {
  /** Every nonzero word has at least this weight, or that of {@link #lightest}. */
  int proved();

  /** The least weight met so far. */
  int lightest();

  /** Roughly how many vectors it takes to prove this weight. */
  double costOf(int weight);

  /** A step may end early at a word below the wanted weight, and no further one may be taken. */
  void step(int wanted);
}

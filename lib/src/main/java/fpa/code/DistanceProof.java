package fpa.code;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A search for light words of a linear code, in steps that each raise what is proved. */
interface DistanceProof {
  /** Every nonzero word has at least this weight, or that of {@link #lightest}. */
  int proved();

  /** The least weight met so far. */
  int lightest();

  /** Roughly how many vectors it takes to prove this weight. */
  double costOf(int weight);

  void step();

  /**
   * The minimum distance, or as much of it as can be proved with so many vectors. A distance below
   * the wanted one is not settled: the answer is then just some smaller number.
   */
  static int distance(Echelon code, int wanted, double budget) {
    return distance(
        List.of(new InformationSets(code), new SyndromeCollisions(code)), wanted, budget);
  }

  static int distance(List<DistanceProof> proofs, int wanted, double budget) {
    int proved = 1;
    int lightest = Integer.MAX_VALUE;
    while (proved < lightest && lightest >= wanted) {
      int next = proved + 1;
      DistanceProof cheapest =
          Collections.min(proofs, Comparator.comparingDouble(proof -> proof.costOf(next)));
      if (cheapest.costOf(next) > budget) {
        break;
      }
      cheapest.step();
      proved = Math.max(proved, cheapest.proved());
      lightest = Math.min(lightest, cheapest.lightest());
    }
    return Math.min(proved, lightest);
  }
}

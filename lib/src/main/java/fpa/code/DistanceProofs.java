package fpa.code;

import fpa.core.Internal;
import fpa.field.Field;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Measures a linear code by whichever proof takes the next step most cheaply. */
@Internal
public final class DistanceProofs {
  /** Most codes have a light word among so few, which is found before a proof is set up. */
  private static final double GLANCE = 10_000;

  private final List<DistanceProof> proofs;

  /** Of every weight. */
  private final int divisor;

  DistanceProofs(List<DistanceProof> proofs, int divisor) {
    this.proofs = proofs;
    this.divisor = divisor;
  }

  /** For a code that a shift within blocks of this length keeps. Blocks of one place always do. */
  static DistanceProofs of(Echelon code, int block) {
    return new DistanceProofs(
        List.of(
            new InformationSets(code), new SyndromeCollisions(code), new ShiftedSet(code, block)),
        divisor(code));
  }

  /**
   * Over GF(2) and GF(3) a weight is congruent to x·x, and over GF(4) to x·x̄. In a binary code
   * that is orthogonal to itself, weights add modulo 4.
   */
  static int divisor(Echelon code) {
    Field field = code.field();
    int q = field.order();
    if (q > 4) {
      return 1;
    }
    boolean orthogonal =
        Arrays.stream(code.rows())
            .allMatch(a -> Arrays.stream(code.rows()).allMatch(b -> code.product(a, b) == 0));
    if (q > 2) {
      return orthogonal ? field.characteristic() : 1;
    }
    int weights =
        Arrays.stream(code.rows())
            .mapToInt(row -> Arrays.stream(row).sum())
            .reduce(0, (a, b) -> a | b);
    return Integer.lowestOneBit(weights | (orthogonal ? 4 : 2));
  }

  /** Roughly how many vectors it takes to prove this weight. */
  double costOf(int weight) {
    return cheapest(weight).costOf(enoughFor(weight));
  }

  /** What must be proved of the weights, for them to reach this one. */
  private int enoughFor(int weight) {
    return (weight - 1) / divisor * divisor + 1;
  }

  private DistanceProof cheapest(int weight) {
    return Collections.min(
        proofs, Comparator.comparingDouble(proof -> proof.costOf(enoughFor(weight))));
  }

  /**
   * The minimum distance, or as much of it as can be proved with so many vectors for a step. A
   * distance below the wanted one is not settled: the answer is then just some smaller number.
   */
  int distance(int wanted, double budget) {
    long proved = divisor;
    int lightest = Integer.MAX_VALUE;
    while (proved < lightest && lightest >= wanted && costOf((int) proved + 1) <= budget) {
      DistanceProof proof = cheapest((int) proved + 1);
      proof.step(wanted);
      proved = Math.max(proved, (proof.proved() + divisor - 1L) / divisor * divisor);
      lightest = Math.min(lightest, proof.lightest());
    }
    return (int) Math.min(proved, lightest);
  }

  /** Roughly the vectors in the last step of a proof that an [n,k] code has distance d. */
  public static double leastCost(int q, int n, int k, int d) {
    return Math.min(
        LightWords.cost(q, k, n - k, (d - 1) * k / n),
        PackedVectors.monicCombinations(q, n, d / 2));
  }

  /** The code with its distance, if that can be proved to reach the wanted one. */
  public static Optional<LinearCode> reaching(Echelon code, int block, int wanted, double budget) {
    if (failsAtAGlance(code, wanted)) {
      return Optional.empty();
    }
    DistanceProofs proofs = of(code, block);
    int distance = proofs.costOf(wanted) > budget ? 0 : proofs.distance(wanted, budget);
    return distance < wanted ? Optional.empty() : Optional.of(new LinearCode(code, distance));
  }

  private static boolean failsAtAGlance(Echelon code, int wanted) {
    LightWords words = new LightWords(code);
    for (int entries = 1;
        entries <= code.rank()
            && PackedVectors.monicCombinations(code.field().order(), code.rank(), entries) < GLANCE;
        entries++) {
      if (words.oneByOne(entries, wanted, wanted) < wanted) {
        return true;
      }
    }
    return false;
  }
}

package fpa.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The method of Brouwer and Zimmermann. Once all words with at most w nonzero entries in an
 * information set are seen, any other has more there, and so at least w + 1 − s in those places of
 * the set that are its own, if it shares s with earlier sets.
 */
final class InformationSets implements DistanceProof {
  private final int q;
  private final int k;
  private final int checks;
  private final List<Echelon> sets = new ArrayList<>();
  private final int[] shared;
  private final int[] seen;

  private int lightest = Integer.MAX_VALUE;

  InformationSets(Echelon code) {
    q = code.field().order();
    k = code.rank();
    checks = code.length() - k;
    BitSet used = new BitSet();
    IntStream.Builder overlaps = IntStream.builder();
    for (Echelon set = code; ; ) {
      int overlap = (int) Arrays.stream(set.pivots()).filter(used::get).count();
      if (overlap == k) {
        break;
      }
      sets.add(set);
      overlaps.add(overlap);
      Arrays.stream(set.pivots()).forEach(used::set);
      if (2 * (code.length() - used.cardinality()) < k) {
        break;
      }
      set =
          Echelon.of(
              code.field(),
              code.rows(),
              IntStream.concat(
                      IntStream.range(0, code.length()).filter(place -> !used.get(place)),
                      used.stream())
                  .toArray());
    }
    shared = overlaps.build().toArray();
    seen = new int[shared.length];
  }

  @Override
  public int proved() {
    return proved(seen);
  }

  private int proved(int[] levels) {
    int sum = 0;
    for (int set = 0; set < levels.length; set++) {
      if (levels[set] == k) {
        return Integer.MAX_VALUE;
      }
      sum += Math.max(0, levels[set] + 1 - shared[set]);
    }
    return sum;
  }

  @Override
  public int lightest() {
    return lightest;
  }

  @Override
  public double costOf(int weight) {
    int[] levels = seen.clone();
    double cost = 0;
    while (proved(levels) < weight) {
      cost += LightWords.cost(q, k, checks, ++levels[next(levels)]);
    }
    return cost;
  }

  /** The set that needs the fewest nonzero entries to add to the bound. */
  private int next(int[] levels) {
    int best = 0;
    for (int set = 1; set < levels.length; set++) {
      best =
          Math.max(levels[set] + 1, shared[set]) < Math.max(levels[best] + 1, shared[best])
              ? set
              : best;
    }
    return best;
  }

  @Override
  public void step(int wanted) {
    int set = next(seen);
    lightest = new LightWords(sets.get(set)).lightest(++seen[set], lightest, wanted);
  }
}

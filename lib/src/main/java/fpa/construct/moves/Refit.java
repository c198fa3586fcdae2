package fpa.construct.moves;

import fpa.array.Composition;
import fpa.core.Counting;
import fpa.group.Permutations;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * How an array becomes one of other counts, both falling. The target's symbols are joined in
 * groups, one for each symbol of the array. The array is shortened to the counts that it shares
 * with the groups, lengthened to theirs, and split.
 *
 * @param groups for each symbol of the target, its group; the groups' counts are falling
 * @param loads those counts
 * @param copies the rows that splitting makes of each
 * @param bits the logarithm of the ratio of the sizes, before rounding
 */
record Refit(
    Composition from, Composition target, int[] groups, int[] loads, int copies, double bits) {
  /** Up to so many groupings are all tried. */
  private static final int FEW_GROUPINGS = 32;

  private static final double[] FACTORIAL_BITS = factorialBits();

  private static double[] factorialBits() {
    double[] bits = new double[2 * Window.MAX_LENGTH];
    for (int n = 2; n < bits.length; n++) {
      bits[n] = bits[n - 1] + StrictMath.log(n) / StrictMath.log(2);
    }
    return bits;
  }

  static Refit best(Composition from, Composition target) {
    int m = target.symbols();
    int k = from.symbols();
    if (m <= k) {
      return of(from, target, Permutations.identity(m));
    }
    Refit best =
        of(from, target, packed(from, target, false))
            .or(of(from, target, packed(from, target, true)));
    long groupings = Counting.saturatedPower(k, m - 1);
    for (int number = 1; groupings <= FEW_GROUPINGS && number < groupings; number++) {
      int[] groups = new int[m];
      for (int symbol = 1, digits = number; symbol < m; symbol++, digits /= k) {
        groups[symbol] = digits % k;
      }
      best = best.or(of(from, target, groups));
    }
    return best;
  }

  private Refit or(Refit other) {
    return other.bits > bits + 1e-9 ? other : this;
  }

  /**
   * Each symbol joins the group with the most room, or if tight, the one with the least that is
   * enough.
   */
  private static int[] packed(Composition from, Composition target, boolean tight) {
    int[] room = from.counts();
    int[] groups = new int[target.symbols()];
    for (int symbol = 0; symbol < groups.length; symbol++) {
      int count = target.count(symbol);
      int chosen = 0;
      for (int group = 1; group < room.length; group++) {
        boolean bothFit = tight && Math.min(room[group], room[chosen]) >= count;
        chosen =
            (bothFit ? room[group] < room[chosen] : room[group] > room[chosen]) ? group : chosen;
      }
      groups[symbol] = chosen;
      room[chosen] -= count;
    }
    return groups;
  }

  private static Refit of(Composition from, Composition target, int[] unsorted) {
    int k = Math.min(from.symbols(), target.symbols());
    int[] sums = new int[k];
    int[] largest = new int[k];
    for (int symbol = 0; symbol < unsorted.length; symbol++) {
      sums[unsorted[symbol]] += target.count(symbol);
      largest[unsorted[symbol]] = Math.max(largest[unsorted[symbol]], target.count(symbol));
    }
    int[] keys = new int[k];
    for (int group = 0; group < k; group++) {
      keys[group] = group - sums[group] * k;
    }
    Arrays.sort(keys);
    int[] ranks = new int[k];
    int[] loads = new int[k];
    int used = 0;
    int copies = target.n();
    int kept = 0;
    double bits = -FACTORIAL_BITS[from.n()];
    for (int symbol = 0; symbol < from.symbols(); symbol++) {
      bits += FACTORIAL_BITS[from.count(symbol)];
    }
    for (; used < k && keys[used] < 0; used++) {
      int group = Math.floorMod(keys[used], k);
      ranks[group] = used;
      loads[used] = sums[group];
      copies = Math.min(copies, sums[group] / largest[group]);
      int shared = Math.min(sums[group], from.count(used));
      kept += shared;
      bits -= FACTORIAL_BITS[shared];
    }
    return new Refit(
        from,
        target,
        Permutations.product(unsorted, ranks),
        Arrays.copyOf(loads, used),
        copies,
        bits + FACTORIAL_BITS[kept] + FACTORIAL_BITS[copies] - FACTORIAL_BITS[copies - 1]);
  }

  Composition shortened() {
    return Composition.of(
        Permutations.of(loads.length, group -> Math.min(loads[group], from.count(group))));
  }

  Composition lengthened() {
    return Composition.of(loads);
  }

  /** The target's counts, group by group. */
  Composition split() {
    return Composition.of(
        IntStream.range(0, groups.length)
            .boxed()
            .sorted(Comparator.comparingInt(symbol -> groups[symbol]))
            .mapToInt(target::count)
            .toArray());
  }
}

package fpa.search.hole;

import fpa.array.Composition;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Estimates the time to find a hole, as if the rows were random.
 *
 * @param agreements those that make two words too close
 * @param cycle the order of the hole's symmetry
 * @param pairs those of a pass over all rows
 * @param load the classes of rows under that symmetry that are close to a random word, on average.
 *     It is a hole with a chance of about e^−load.
 * @param passing the share of words whose own orbit is not too close
 */
record HoleCosts(
    Composition composition, int agreements, int cycle, double pairs, double load, double passing) {
  private static final double MAX_HITS = 1 << 24;

  /** The quickest plan, given the fillings of so many open cycles. */
  HolePlan best(double[] fillings) {
    return IntStream.range(1, fillings.length)
        .filter(cycles -> cycles * cycle < composition.n())
        .boxed()
        .flatMap(
            cycles ->
                IntStream.rangeClosed(Math.max(1, agreements - cycles * cycle), agreements)
                    .mapToObj(least -> plan(fillings, cycles * cycle, least)))
        .min(Comparator.comparingDouble(HolePlan::ticks))
        .orElse(new HolePlan(0, 0, Double.POSITIVE_INFINITY));
  }

  private HolePlan plan(double[] fillings, int open, int least) {
    int n = composition.n();
    int closed = n - open;
    double hits = 0;
    double chance = (double) composition.squares() / n / n;
    double term = pairs * StrictMath.pow(1 - chance, closed);
    for (int some = 0; some <= closed; some++) {
      hits += some >= least ? term : 0;
      term *= (closed - some) / (some + 1.0) * chance / (1 - chance);
    }
    double missed = 0;
    for (int need = agreements - least + 1; need <= open; need++) {
      missed += load * share(open, need);
    }
    double all = fillings[open / cycle];
    double looked = 0;
    for (int left = 2; left <= open; left++) {
      looked += all / fillings[(left - 1) / cycle] * nearRows(left, agreements - least);
    }
    double tries = StrictMath.exp(load) / passing;
    double scans = -1 / StrictMath.expm1(-all / tries);
    // A check stops at the first close row.
    double checks = missed == 0 ? 1 : StrictMath.expm1(missed) / missed;
    double ticks =
        scans * (pairs * NearRowScan.ticksPerPair(closed) + hits * NearRowScan.ticksPerHit(n))
            + tries / all * looked * Fillings.TICKS_PER_NEAR_ROW
            + checks * pairs * NearRowScan.ticksPerPair(n);
    return new HolePlan(open, least, hits > MAX_HITS ? Double.POSITIVE_INFINITY : ticks);
  }

  /** The share of close rows that have so many of their agreements on so many given places. */
  private double share(int places, int need) {
    double share = 1;
    for (int i = 0; i < places; i++) {
      int n = composition.n();
      share *=
          i < need
              ? Math.max(0, agreements - i) * (places - i) / (i + 1.0) / (n - i)
              : Math.max(0, n - agreements - (i - need)) / (double) (n - i);
    }
    return share;
  }

  /**
   * Those that are left with so many places open. The more agreements one needs, the fewer fillings
   * it is close to, and so the more there are of its kind.
   */
  private double nearRows(int open, int mostNeed) {
    double nearRows = 0;
    double rarity = 0.5;
    for (int need = 1; need <= Math.min(open, mostNeed); need++) {
      rarity *= Math.min(composition.symbols(), open - need + 1) * 0.85;
      nearRows += load * share(open, need) * rarity;
    }
    // A row that needs none has ended the search sooner.
    return nearRows * StrictMath.exp(-load * share(open - 1, 0));
  }
}

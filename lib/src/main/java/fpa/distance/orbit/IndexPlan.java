package fpa.distance.orbit;

import fpa.array.Composition;
import fpa.core.Internal;
import fpa.distance.bucket.Cover;
import fpa.group.StabilizerChain;
import fpa.group.WordPacking;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The sizes of an {@link OrbitIndex}, and what it is expected to cost, in ticks of about a
 * nanosecond.
 *
 * @param points those that the inner group fixes
 * @param inner the order of that group, and so the entries for each orbit
 * @param outer the queries for a word
 */
@Internal
public record IndexPlan(
    Composition composition, Cover cover, int points, long inner, long outer, int orbits) {
  private static final long MAX_BYTES = 128L << 20;
  private static final long MAX_OUTER = 1 << 19;
  private static final int MAX_SETS = 256;

  /** The plan with the quickest queries, among those that take at most so long to build. */
  public static Optional<IndexPlan> best(
      Composition composition, int d, StabilizerChain chain, int orbits, double buildTicks) {
    List<IndexPlan> plans = new ArrayList<>();
    long order = chain.order().longValueExact();
    long inner = order;
    for (int points = 0; order / inner <= MAX_OUTER; inner /= chain.size(points++)) {
      if (inner == 1 || chain.size(points) > 1) {
        for (Cover cover : covers(composition.n(), d)) {
          plans.add(new IndexPlan(composition, cover, points, inner, order / inner, orbits));
        }
      }
      if (inner == 1) {
        break;
      }
    }
    return plans.stream()
        .filter(plan -> plan.bytes() <= MAX_BYTES && plan.buildTicks() <= buildTicks)
        .min(Comparator.comparingDouble(IndexPlan::ticksPerPair));
  }

  private static List<Cover> covers(int n, int d) {
    List<Cover> covers = new ArrayList<>();
    for (int size = 1; size <= n - d + 1; size++) {
      int most = size == 1 ? 1 : (n - d) / (size - 1);
      for (int blocks = Math.max(1, most - 1); blocks <= most; blocks++) {
        Cover cover = new Cover(d - 1, blocks, size);
        if (cover.count(size) <= MAX_SETS) {
          covers.add(cover);
        }
      }
    }
    return covers;
  }

  private double sets() {
    return cover.count(cover.size());
  }

  /** Roughly the reciprocal of the chance that two words agree on a set. */
  private double keys() {
    double places = (double) cover.size() * composition.n() / cover.units();
    double share = places / composition.n();
    return StrictMath.pow(
            (double) composition.n() * composition.n() / (double) composition.squares(), places)
        / StrictMath.exp((composition.symbols() - 1) * share * share / 2);
  }

  private double entries() {
    return (double) inner * orbits;
  }

  /** For each set. */
  int buckets() {
    return (int) Math.min(entries(), 4 * keys());
  }

  private int width() {
    return WordPacking.widthOf(composition);
  }

  private double bytes() {
    return sets() * (entries() * (2 + 8 * width()) + 4.0 * buckets());
  }

  private double imageTicks() {
    return 3.0 * composition.n();
  }

  public double buildTicks() {
    return entries() * (imageTicks() + sets() * (14 + 6 * width()))
        + (double) (inner + 2 * outer) * (composition.n() + composition.symbols());
  }

  /** For a query that meets so many entries in a bucket. Reads slow as they outgrow the caches. */
  double queryTicks(double met) {
    return imageTicks() + sets() * (16 + 5 * Math.sqrt(bytes() / (1 << 20)) + 2.5 * width() * met);
  }

  /** To compare a word with the orbits, over the pairs of words that this stands for. */
  public double ticksPerPair() {
    return queryTicks(entries() * (1 / keys() + 1.0 / buckets())) / entries();
  }
}

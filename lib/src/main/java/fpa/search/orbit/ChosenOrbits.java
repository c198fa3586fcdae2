package fpa.search.orbit;

import fpa.distance.orbit.IndexPlan;
import fpa.distance.orbit.OrbitIndex;
import fpa.distance.orbit.OrbitScan;
import fpa.group.StabilizerChain;
import fpa.search.task.Cell;
import fpa.search.task.Effort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The compatible orbits of a {@link LargeTrial}, and which of them are in a word's way. It compares
 * all pairs at first, and builds an index once that would have paid for itself.
 */
final class ChosenOrbits {
  /** Two are equal only if they are one object. */
  static final class Orbit {
    final OrbitScan.Word word;
    final long size;
    private boolean dropped;

    Orbit(OrbitScan.Word word, long size) {
      this.word = word;
      this.size = size;
    }
  }

  /** The memory for the images that a comparison of all pairs keeps. */
  private static final long MAX_BYTES = 128L << 20;

  private static final long FIRST_REVIEW = 2_000_000;

  private final Cell cell;
  private final StabilizerChain chain;
  private final Supplier<OrbitScan> scan;
  private final Effort effort;
  private final List<Orbit> orbits = new ArrayList<>();

  /** The orbits of the index, with any that were dropped since. */
  private List<Orbit> indexed = List.of();

  /** Those that came since, largest first. */
  private final List<Orbit> recent = new ArrayList<>();

  private @Nullable OrbitIndex index;
  private long rows;

  /** The ticks for comparing words with the orbits since then, and those of them by pairs. */
  private long comparing;

  private long byPairs;
  private double indexTicksPerPair = 1;
  private long nextReview = FIRST_REVIEW;

  ChosenOrbits(Cell cell, StabilizerChain chain, Supplier<OrbitScan> scan, Effort effort) {
    this.cell = cell;
    this.chain = chain;
    this.scan = scan;
    this.effort = effort;
  }

  long rows() {
    return rows;
  }

  int count() {
    return orbits.size();
  }

  List<int[]> representatives() {
    return orbits.stream().map(orbit -> orbit.word.row()).toList();
  }

  /** Takes in an orbit for those in its way. */
  void replace(List<Orbit> inTheWay, Orbit orbit) {
    for (Orbit other : inTheWay) {
      other.dropped = true;
      other.word.forget();
      rows -= other.size;
    }
    orbits.removeIf(other -> other.dropped);
    recent.removeIf(other -> other.dropped);
    orbits.add(orbit);
    recent.add(orbit);
    recent.sort(Comparator.comparingLong(each -> -each.size));
    rows += orbit.size;
    orbit.word.trim();
  }

  /** Whether there is memory for one more orbit. */
  boolean hasRoom() {
    return recent.size() * scan.get().bytesPerWord() < MAX_BYTES;
  }

  /**
   * The orbits in a word's way, unless they hold more than so many rows, or its own orbit is too
   * close.
   */
  Optional<List<Orbit>> inTheWay(int[] row, Supplier<OrbitScan.Word> word, long mostLost) {
    if (comparing >= nextReview) {
      review();
    }
    Way way = new Way(mostLost);
    if (index != null) {
      boolean blocked =
          index.search(row, (number, distance) -> way.isBlockedBy(indexed.get(number)));
      spend(index.takeTicks());
      if (blocked) {
        return Optional.empty();
      }
    }
    return isBlocked(word.get(), way) ? Optional.empty() : Optional.of(way.orbits);
  }

  private void spend(long ticks) {
    comparing += ticks;
    effort.spend(ticks);
  }

  private static final class Way {
    private final List<Orbit> orbits = new ArrayList<>();
    private long spare;

    Way(long mostLost) {
      spare = mostLost;
    }

    boolean isBlockedBy(Orbit orbit) {
      if (!orbit.dropped && !orbits.contains(orbit)) {
        orbits.add(orbit);
        spare -= orbit.size;
      }
      return spare < 0;
    }
  }

  /** A close image comes with many copies, so a round of every orbit finds one soonest. */
  private boolean isBlocked(OrbitScan.Word word, Way way) {
    for (int round = 0; round < scan.get().rounds(word); round++) {
      if (!effort.isLeft() || isClose(word, word, round)) {
        return true;
      }
      for (Orbit other : recent) {
        if (!way.orbits.contains(other)
            && isClose(word, other.word, round)
            && way.isBlockedBy(other)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isClose(OrbitScan.Word first, OrbitScan.Word second, int round) {
    boolean close = scan.get().isClose(first, second, cell.distance(), round);
    long ticks = scan.get().takeTicks();
    // No index saves the time for a word's own orbit.
    comparing += first.equals(second) ? 0 : ticks;
    byPairs += first.equals(second) ? 0 : ticks;
    effort.spend(ticks);
    return close;
  }

  /** Builds a new index if it would have saved twice its cost since the last. */
  private void review() {
    nextReview = comparing + Math.max(FIRST_REVIEW, comparing / 2);
    effort.spend(50_000);
    IndexPlan.best(cell.composition(), cell.distance(), chain, orbits.size(), comparing / 2.0)
        .filter(plan -> saved(plan) > 2 * plan.buildTicks())
        .ifPresent(this::build);
  }

  private double saved(IndexPlan plan) {
    return byPairs * (1 - plan.ticksPerPair() / OrbitScan.ticksPerPair(cell.composition()))
        + (comparing - byPairs) * (1 - plan.ticksPerPair() / indexTicksPerPair);
  }

  private void build(IndexPlan plan) {
    // The old images are let go first, to save memory.
    index = null;
    recent.forEach(orbit -> orbit.word.forget());
    recent.clear();
    indexed = List.copyOf(orbits);
    OrbitIndex built = new OrbitIndex(plan, chain, representatives());
    effort.spend(built.takeTicks());
    index = built;
    indexTicksPerPair = plan.ticksPerPair();
    comparing = 0;
    byPairs = 0;
    nextReview = Math.max(FIRST_REVIEW, 2 * (long) plan.buildTicks());
  }
}

package fpa.search;

import fpa.bound.Bound;
import fpa.core.Counting;
import fpa.group.Find;
import fpa.search.coset.CosetUnionSearch;
import fpa.search.task.BestCandidates;
import fpa.search.task.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** What a {@link Campaign} knows of one open cell, and how much it expects from more time there. */
final class Prospect {
  /** A task must outlast its start on a cluster, and end soon enough to share its gains. */
  private static final long SHORTEST_MILLIS = 400;

  private static final long LONGEST_MILLIS = 150_000;

  /** A task must have time for a few groups, and a larger array takes longer for each. */
  private static final double MILLIS_PER_ROOT_OF_ROWS = 1.5;

  private static final int TASKS_OF_ONE_LENGTH = 8;

  /**
   * The bits that an untried cell of a wide gap is expected to give, and so the weight of hope
   * against results.
   */
  private static final double HOPE = 0.3;

  /**
   * A search far behind the known bound keeps this much hope, since one good group can close the
   * gap.
   */
  private static final double LEAST_HOPE = 0.05;

  /** A larger array is verified and stored only if it gains this share, unless it is small. */
  private static final double WORTH_STORING = 0.002;

  final Cell cell;
  private final double upperBits;
  private final double reachBits;
  private final BestCandidates leaders = new BestCandidates();
  private final List<Supplier<Find>> starts = new ArrayList<>();
  private final List<List<int[]>> borrowed = new ArrayList<>();
  private final boolean triesUnions;
  private final long firstLower;
  private long lower;
  private long built;
  private long millis;

  /** The rows of the largest union of cosets met, or −1 before the first try. */
  private long unionRows = -1;

  /** A gain counts half once the cell's time has doubled. */
  private double recentBits;

  /** The time of the tasks that are still running. */
  private long promised;

  Prospect(Cell cell, Bound bound) {
    this.cell = cell;
    upperBits = Counting.log2(bound.upper());
    reachBits = Math.min(upperBits, bits(1 + (long) cell.withinReach()));
    firstLower = bound.lower().longValueExact();
    triesUnions = CosetUnionSearch.takes(cell);
    lower = firstLower;
    built = bound.constructed().size().longValueExact();
  }

  void startFrom(Supplier<Find> find) {
    starts.add(find);
  }

  void borrow(List<int[]> generators) {
    borrowed.clear();
    borrowed.add(generators);
  }

  long millis() {
    return millis;
  }

  void spent(long earlier) {
    millis += earlier;
  }

  /** By how much the lower bound has risen. */
  double gainedBits() {
    return bits(lower) - bits(firstLower);
  }

  private static double bits(long rows) {
    return Math.log((double) rows) / Math.log(2);
  }

  boolean isOpen() {
    return built < cell.target();
  }

  private long nextMillis() {
    return Math.min(
        LONGEST_MILLIS,
        Math.max(
            SHORTEST_MILLIS + (long) (MILLIS_PER_ROOT_OF_ROWS * Math.sqrt((double) lower)),
            (millis + promised) / TASKS_OF_ONE_LENGTH));
  }

  /**
   * The share of the lower bound that orbits have reached. What is untried gets the benefit of the
   * doubt.
   */
  private double orbitShare() {
    return leaders.members().isEmpty() ? 1 : share(leaders.best().rows());
  }

  private double unionShare() {
    return !triesUnions ? 0 : unionRows < 0 ? 1 : share(unionRows);
  }

  private double share(long rows) {
    return Math.min(1, rows / (double) lower);
  }

  private static double hopeFrom(double share) {
    return LEAST_HOPE + share * share;
  }

  /** The bits that it is expected to gain, for its time so far. */
  double claim() {
    double hope =
        HOPE
            * Math.min(1, 0.2 + (upperBits - bits(lower)) / 3)
            * hopeFrom(Math.max(orbitShare(), unionShare()));
    double inReach = orbitShare() * Math.max(0, reachBits - bits(lower));
    return (hope + inReach + recentBits) / (double) (millis + promised + nextMillis());
  }

  /**
   * Of the two kinds of task, the one that has come nearer to the lower bound is drawn more often.
   */
  Sortie sortie(SplittableRandom random, long deadline) {
    long length = nextMillis();
    promised += length;
    long seed = random.nextLong();
    long toBeat = Math.min(cell.target() - 1, built + (long) ((double) built * WORTH_STORING));
    double unionHope = hopeFrom(unionShare());
    if (triesUnions && random.nextDouble(unionHope + hopeFrom(orbitShare())) < unionHope) {
      return new UnionSortie(cell, toBeat, seed, length, deadline);
    }
    // The best groups crowd out other families, so without recent gains every other task starts
    // afresh.
    boolean afresh =
        starts.isEmpty() && recentBits < 0.05 && bits(lower) > reachBits && seed % 2 == 0;
    Sortie sortie =
        new OrbitSortie(
            cell,
            afresh ? List.of() : leaders.members(),
            starts.stream().map(Supplier::get).toList(),
            List.copyOf(borrowed),
            toBeat,
            seed,
            length,
            deadline);
    starts.clear();
    borrowed.clear();
    return sortie;
  }

  /** Takes in what a task met, and its time. */
  void merge(Sortie sortie, Sortie.Outcome outcome) {
    promised -= sortie.millis();
    recentBits *= (double) (millis + 1) / (double) (millis + outcome.millis() + 1);
    millis += outcome.millis();
    if (outcome instanceof Sortie.Orbits orbits) {
      for (int i = orbits.candidates().size() - 1; i >= 0; i--) {
        leaders.offer(orbits.candidates().get(i));
      }
    } else if (outcome instanceof Sortie.Cosets cosets) {
      unionRows = Math.max(unionRows, cosets.rows());
    }
  }

  /**
   * Credits the cell with an array that one of its tasks verified, and says whether that is still
   * the largest.
   */
  boolean credit(long rows) {
    recentBits += Math.max(0, bits(rows) - bits(lower));
    return rows > built;
  }

  /** Takes a verified array that belongs to the cell, and says whether it is the largest. */
  boolean raise(long rows) {
    boolean larger = rows > built;
    built = Math.max(built, rows);
    lower = Math.max(lower, rows);
    return larger;
  }
}

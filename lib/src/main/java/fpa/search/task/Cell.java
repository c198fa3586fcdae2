package fpa.search.task;

import fpa.array.Composition;
import fpa.bound.sphere.RookFormula;
import fpa.construct.builtin.BlockShifts;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.group.Find;
import fpa.group.Permutations;
import fpa.group.WordPacking;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What to search for.
 *
 * @param upper a proved upper bound, at which the search stops
 * @param greedy W/V for the ball of radius d − 1, by which large groups are chosen; 0 for none of
 *     them
 * @param limit the rows at about which the search stops all the same
 * @param recipeLimit the most rows of an array that has a recipe and no orbits
 * @param symmetries the user's generators; if there are any, only their group and its subgroups are
 *     used
 */
@Internal
public record Cell(
    Composition composition,
    int d,
    long upper,
    double greedy,
    long limit,
    long recipeLimit,
    List<int[]> symmetries)
    implements Serializable {
  /** Up to so many rows, an array can be listed, verified and written in seconds. */
  public static final int MAX_LISTED_ROWS = 1 << 21;

  /** The limit for an array that is kept as a find. */
  public static final long MAX_ROWS = 1L << 34;

  /** Past so many elements a group is not listed, but held as two lists. */
  public static final int MAX_LISTED_ORDER = 1 << 18;

  private static final double HOLE_LOAD = 20;

  public Cell(Composition composition, int d, long upper, double greedy, long limit) {
    this(composition, d, upper, greedy, limit, MAX_ROWS, List.of());
  }

  /** The same cell, for a search whose array must become a find. */
  public Cell asFind(List<int[]> generators) {
    return new Cell(composition, d, upper, greedy, limit, Find.MAX_LISTED_ROWS, generators);
  }

  /** The block shifts, which every cell has. */
  public Candidate shifts() {
    WordPacking words = new WordPacking(composition);
    BlockShifts shifts = BlockShifts.of(composition, d);
    return Candidate.of(
        words.packAll(
            IntStream.range(0, shifts.size().intValueExact()).mapToObj(shifts::row).toList()),
        words.width());
  }

  /** Refuses a cell that cannot be searched. */
  public static void require(Composition composition, int d) {
    InputException.inRange("d", d, 2, Math.max(2, composition.n()));
    if (composition.symbols() < 2) {
      throw new InputException("a search needs two symbols or more, but one fills the row");
    }
    WordPacking.requireFit(composition);
  }

  /** Binary words of one weight are at even distances. */
  public int distance() {
    return composition.reachedDistance(d);
  }

  public long target() {
    return Math.min(upper, usesLargeGroups() ? limit : MAX_LISTED_ROWS);
  }

  public int listedTarget() {
    return (int) Math.min(upper, MAX_LISTED_ROWS);
  }

  /**
   * Where rows are few, a group is as quickly listed. Large groups give several times the greedy
   * rows.
   */
  public boolean usesLargeGroups() {
    return greedy >= 32 && greedy <= limit / 4.0;
  }

  /**
   * About the rows at which holes get too rare to find. A word is one with a chance of
   * e^(−rows/greedy), and a small ball leaves none sooner.
   */
  public double withinReach() {
    double ball = composition.words().doubleValue() / greedy;
    return usesLargeGroups() ? greedy * Math.min(HOLE_LOAD, StrictMath.log(ball)) : 0;
  }

  /** The points that a symmetry permutes: the places, and then the symbols. */
  public int degree() {
    return composition.n() + composition.symbols();
  }

  /** A symmetry that cannot move any word by d places must fix every row, which leaves few. */
  public boolean canPart(int[] element) {
    int n = composition.n();
    int moved = Permutations.moved(element, 0, n);
    for (int point = n; point < element.length && moved < distance(); point++) {
      moved += element[point] == point ? 0 : composition.count(point - n);
    }
    return moved >= distance();
  }

  /** The search stops at the upper bound, or at about the limit. */
  public static Cell of(Composition composition, int d, BigInteger upper, long limit) {
    int radius = Math.min(composition.n(), composition.reachedDistance(d) - 1);
    BigInteger ball =
        Arrays.stream(RookFormula.spheres(composition, radius))
            .reduce(BigInteger.ZERO, BigInteger::add);
    return new Cell(
        composition,
        d,
        Counting.saturated(upper),
        composition.words().doubleValue() / ball.doubleValue(),
        limit);
  }
}

package fpa.search.orbit;

import fpa.array.Shape;
import fpa.code.SelfOrthogonalCode;
import fpa.core.Counting;
import fpa.core.Internal;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Searches one binary cell for a union of cosets of a linear code, and lists no rows. A trial draws
 * a code, and a tabu search chooses among its {@link CosetOrbits}.
 */
@Internal
public final class UnionSearch {
  /** A recipe names every coset. */
  private static final int MAX_COSETS = 128;

  /** A trial goes through the dual, and keeps a table of the dual modulo the code. */
  private static final int MAX_DUAL_DIMENSION = 29;

  private static final int MAX_QUOTIENT_DIMENSION = 20;

  /** A good union has about so many times W/V rows. */
  private static final int LOAD = 18;

  /** The balanced words of some cosets. */
  public record Union(Shape shape, long rows, long[] generators, long[] shifts) {
    public String recipe() {
      return "cosets(twisted(q=2,generator="
          + table(generators)
          + "),lambda="
          + shape.lambda()
          + ",shifts="
          + table(shifts)
          + ")";
    }

    private String table(long[] words) {
      return Arrays.deepToString(
              Arrays.stream(words)
                  .mapToObj(
                      word ->
                          IntStream.range(0, shape.n())
                              .map(place -> (int) (word >> place & 1))
                              .toArray())
                  .toArray())
          .replace(" ", "");
    }
  }

  private final Cell cell;
  private final int n;
  private final SplittableRandom random;
  private final Effort effort;
  private Optional<Union> best = Optional.empty();

  public UnionSearch(Cell cell, long seed, Effort effort) {
    this.cell = cell;
    this.n = cell.shape().n();
    this.random = new SplittableRandom(seed);
    this.effort = effort;
  }

  /** Whether a union within the limits could be a good array of the cell. */
  public static boolean suits(Cell cell) {
    return cell.shape().symbols() == 2 && leastDimension(cell) <= mostDimension(cell);
  }

  /** That of a code of which one coset would be a good array. */
  private static int wholeDimension(Cell cell) {
    double share = 4 * cell.shape().words().doubleValue() / StrictMath.pow(2, cell.shape().n());
    return Math.getExponent(LOAD * cell.greedy() / share) + 1;
  }

  private static int leastDimension(Cell cell) {
    int n = cell.shape().n();
    return Math.max(
        Math.max(n - MAX_DUAL_DIMENSION, (n - MAX_QUOTIENT_DIMENSION) / 2),
        Math.max(2, wholeDimension(cell) - Math.getExponent(MAX_COSETS)));
  }

  /** The cosets must leave room for a choice among those of the dual. */
  private static int mostDimension(Cell cell) {
    int whole = wholeDimension(cell);
    return Math.min(whole - 1, cell.shape().n() - whole - 1);
  }

  /** The largest union met before the effort is spent. */
  public Optional<Union> run() {
    int least = leastDimension(cell);
    while (effort.isLeft()) {
      int order = 2 + random.nextInt(n - 1);
      int[] shift = GroupFamilies.quasiCyclic(n, order, random);
      SelfOrthogonalCode code =
          SelfOrthogonalCode.draw(
              shift, cell.distance(), random.nextInt(least, mostDimension(cell) + 1), random);
      effort.spend(200_000 + (20L << code.span().dimension()));
      if (code.span().dimension() >= least) {
        int[] powers = Counting.divisors(order);
        choose(code, powers[random.nextBoolean() ? 0 : random.nextInt(powers.length)]);
      }
    }
    return best;
  }

  private long rows() {
    return best.map(Union::rows).orElse(0L);
  }

  /** A quick look, and a long one if that comes near the best. */
  private void choose(SelfOrthogonalCode code, int power) {
    CosetOrbits orbits = new CosetOrbits(code, cell.distance(), power, effort);
    if (IntStream.range(0, orbits.count()).allMatch(orbit -> orbits.size(orbit) == 0)) {
      return;
    }
    TabuSearch search = new TabuSearch(orbits, 0, random, effort);
    search.run(Integer.MAX_VALUE, Long.MAX_VALUE, Math.min(orbits.count(), 100));
    if (search.rows() > 0.8 * (double) rows()) {
      search.run(Integer.MAX_VALUE, Long.MAX_VALUE, 4L * orbits.count());
    }
    long[] shifts = orbits.shifts(search.best());
    if (search.rows() > rows() && shifts.length <= MAX_COSETS) {
      best = Optional.of(new Union(cell.shape(), search.rows(), code.span().rows(), shifts));
    }
  }
}

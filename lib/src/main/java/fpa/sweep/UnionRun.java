package fpa.sweep;

import fpa.array.Shape;
import fpa.construct.Catalogue;
import fpa.construct.Promise;
import fpa.construct.Recipe;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import fpa.search.orbit.Cell;
import fpa.search.orbit.Effort;
import fpa.search.orbit.UnionSearch;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Seeded searches for unions of cosets. A task is one try at one binary cell. */
@Internal
public final class UnionRun implements Job<String> {
  /** Past this, single cosets of the best linear codes do better. */
  private static final int MAX_LENGTH = 40;

  /** Below this W/V, groups of symmetries do better. */
  private static final int LEAST_GREEDY_ROWS = 100;

  public static final int USUAL_TRIES = 12;
  private static final long STEPS = 2500;

  private final List<Cell> cells = new ArrayList<>();
  private final int tries;

  private UnionRun(int maxLength, int tries) {
    this.tries = tries;
    for (int n = 4; n <= Math.min(maxLength, MAX_LENGTH); n += 2) {
      Shape shape = new Shape(n, n / 2);
      for (int d = 6; d < n / 2; d += 2) {
        Cell cell = Targets.of(shape, d, shape.words(), Cell.MAX_ROWS);
        if (cell.greedy() >= LEAST_GREEDY_ROWS && UnionSearch.suits(cell)) {
          cells.add(cell);
        }
      }
    }
  }

  /** The best union of each try, as its recipe counts and measures it. */
  public static List<Catalogue.Entry> all(int maxLength, int tries, Runner runner) {
    List<Catalogue.Entry> entries = new ArrayList<>();
    runner.run(
        new UnionRun(maxLength, tries),
        lines -> lines.lines().map(Catalogue.Entry::parse).forEach(entries::add));
    return entries;
  }

  @Override
  public String name() {
    return "search for unions of cosets";
  }

  @Override
  public long tasks() {
    return (long) cells.size() * tries;
  }

  @Override
  public double seconds() {
    return (double) tasks() * STEPS / 1000;
  }

  @Override
  public String run(long task) {
    Cell cell = cells.get((int) (task % cells.size()));
    Effort effort = new Effort(STEPS * Effort.TICKS_PER_STEP, Effort.NO_DEADLINE);
    return new UnionSearch(cell, task / cells.size(), effort)
        .run()
        .map(union -> checked(union, cell.d()).line() + "\n")
        .orElse("");
  }

  private static Catalogue.Entry checked(UnionSearch.Union union, int d) {
    Recipe recipe = Recipe.parse(union.recipe());
    Promise promise = recipe.promise(Runner.inProcess(1));
    if (promise.distance() < d || !promise.size().equals(BigInteger.valueOf(union.rows()))) {
      throw new IllegalStateException("the search misjudged " + recipe);
    }
    return new Catalogue.Entry(union.shape(), promise.distance(), promise.size(), recipe);
  }
}

package fpa.derive.array;

import fpa.array.Composition;
import fpa.construct.Catalogue;
import fpa.construct.Planner;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import fpa.search.coset.CosetUnionSearch;
import fpa.search.task.Cell;
import fpa.search.task.Effort;
import java.util.ArrayList;
import java.util.List;

/**
 * Seeded searches for unions of cosets. A task is one try at one cell.
 *
 * @param tries for each cell; their seeds start at this number, so that no round repeats one
 */
@Internal
public record UnionRun(List<Cell> cells, int tries) implements Job<String> {

  /**
   * Each round has twice the tries of the last, for the cells past this share of their planned
   * rows.
   */
  private static final double[] SHARES_TO_GO_ON = {0, 0.5, 0.8, 0.95};

  private static final long STEPS = 1500;

  /** The best union of each try, as its recipe counts and measures it. */
  public static List<Catalogue.Entry> all(int maxLength, Runner runner) {
    int longest = Math.min(maxLength, CosetUnionSearch.MAX_LENGTH);
    Planner planner = Planner.upTo(longest, Catalogue.STORED);
    List<Catalogue.Entry> found = new ArrayList<>();
    List<Cell> cells = cells(longest);
    for (int round = 0; round < SHARES_TO_GO_ON.length; round++) {
      double share = SHARES_TO_GO_ON[round];
      List<Cell> open =
          cells.stream()
              .filter(
                  cell ->
                      most(found, cell)
                          >= share * planner.get(cell.composition(), cell.d()).size().doubleValue())
              .toList();
      runner.run(
          new UnionRun(open, 1 << round),
          lines -> lines.lines().map(Catalogue.Entry::parse).forEach(found::add));
    }
    return found;
  }

  private static double most(List<Catalogue.Entry> found, Cell cell) {
    return found.stream()
        .filter(entry -> entry.composition().equals(cell.composition()) && entry.d() >= cell.d())
        .mapToDouble(entry -> entry.rows().doubleValue())
        .reduce(0, Math::max);
  }

  private static List<Cell> cells(int longest) {
    List<Cell> cells = new ArrayList<>();
    for (int n = 4; n <= longest; n++) {
      for (Composition composition : Composition.equalOfLength(n)) {
        for (int d = 4; d < n && composition.symbols() > 1; d++) {
          Cell cell = Cell.of(composition, d, composition.words(), Cell.MAX_ROWS);
          if (cell.distance() == d && CosetUnionSearch.takes(cell)) {
            cells.add(cell);
          }
        }
      }
    }
    return cells;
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
    Effort effort = new Effort(STEPS * Effort.TICKS_PER_STEP);
    return new CosetUnionSearch(cell, tries + task / cells.size(), effort)
        .run()
        .map(
            union ->
                CosetUnionSearch.proved(union, cell.d())
                    .orElseThrow(
                        () ->
                            new IllegalStateException(
                                "the distance of " + union.recipe() + " is not proved")))
        .map(entry -> entry.line() + "\n")
        .orElse("");
  }
}

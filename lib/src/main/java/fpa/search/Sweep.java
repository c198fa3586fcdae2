package fpa.search;

import fpa.array.Composition;
import fpa.array.Shape;
import fpa.bound.Bounds;
import fpa.construct.Catalogue;
import fpa.construct.finds.VerifiedFind;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.group.Find;
import fpa.group.WordPacking;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/** The search of many cells, which hands out each array that beats the planner's, verified. */
@Internal
public final class Sweep {
  private final List<CellProgress> cells;

  /**
   * Takes the cells whose best recipe is below the upper bound, and within a search's reach.
   *
   * @param shapes by increasing length
   * @param distances increasing
   */
  public Sweep(List<Shape> shapes, int[] distances, Catalogue catalogue, Runner runner) {
    Bounds bounds = Bounds.upTo(shapes.get(shapes.size() - 1).n(), catalogue, runner);
    cells =
        shapes.stream()
            .flatMap(
                shape ->
                    Arrays.stream(distances)
                        .filter(d -> d <= shape.n() && !repeatsNext(shape, d, distances))
                        .mapToObj(d -> bounds.get(shape, d)))
            .flatMap(
                bound ->
                    Targets.above(bound.constructed().size(), bound)
                        .map(
                            cell ->
                                new CellProgress(
                                    cell, List.of(), bound.constructed().size().longValueExact()))
                        .stream())
            .toList();
  }

  /** Whether a search can take the shape. */
  public static boolean takes(Shape shape) {
    return shape.symbols() >= 2 && WordPacking.fit(shape);
  }

  /** Refuses ranges that hold no cell. */
  public static void requireCells(List<Shape> shapes, int[] distances) {
    if (shapes.stream().noneMatch(shape -> distances[0] <= shape.n())) {
      throw new InputException(
          "the range is empty: it has no cell with d <= n, and two symbols or more");
    }
  }

  private static boolean repeatsNext(Shape shape, int d, int[] distances) {
    return Composition.reachedDistance(shape.symbols(), d) > d
        && Arrays.binarySearch(distances, d + 1) >= 0;
  }

  public List<CellProgress> cells() {
    return cells;
  }

  /** Starts each cell that an array belongs to from that array. */
  public void extend(VerifiedFind verified) {
    Find start = verified.find();
    cells.stream()
        .filter(each -> each.cell().shape().equals(start.shape()) && each.cell().d() <= start.d())
        .forEach(each -> each.extend(start));
  }

  /** Returns the steps spent. */
  public long run(SearchRun run, BiConsumer<CellProgress, VerifiedFind> store) {
    return run.search(
            cells,
            run.budget(),
            grown ->
                grown.stream()
                    .filter(CellProgress::leads)
                    .forEach(
                        each ->
                            store.accept(
                                each, VerifiedFind.ofSearch(each.find(), Runner.inProcess()))))
        .steps();
  }
}

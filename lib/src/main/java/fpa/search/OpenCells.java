package fpa.search;

import fpa.array.Composition;
import fpa.array.Shape;
import fpa.bound.Bound;
import fpa.bound.Bounds;
import fpa.construct.Catalogue;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.group.WordPacking;
import fpa.search.task.Cell;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Chooses the cells for a search of many: those within its reach, whose array is below the upper
 * bound.
 */
@Internal
public final class OpenCells {
  private OpenCells() {}

  /** Whether a search can take the shape. */
  public static boolean takes(Shape shape) {
    return shape.symbols() >= 2 && WordPacking.fit(shape);
  }

  /** Those of a table, where an array gains only by passing the lower bound. */
  public static List<CellProgress> ofTable(List<Bound> table) {
    return inner(table)
        .filter(
            cell ->
                takes(cell.shape())
                    && Composition.reachedDistance(cell.shape().symbols(), cell.d()) == cell.d())
        .flatMap(cell -> past(cell.lower(), cell).stream())
        .toList();
  }

  /** Refuses ranges that hold no cell. */
  public static void requireCells(List<Shape> shapes, int[] distances) {
    if (shapes.stream().noneMatch(shape -> distances[0] <= shape.n())) {
      throw new InputException(
          "the range is empty: it has no cell with d <= n, and two symbols or more");
    }
  }

  /**
   * Those of a range, where an array gains by passing the planner's.
   *
   * @param shapes by increasing length
   * @param distances increasing
   */
  public static List<CellProgress> inRange(
      List<Shape> shapes, int[] distances, Catalogue catalogue, Runner runner) {
    Bounds bounds = Bounds.upTo(shapes.get(shapes.size() - 1).n(), catalogue, runner);
    return shapes.stream()
        .flatMap(
            shape ->
                Arrays.stream(distances)
                    .filter(d -> d <= shape.n() && !repeatsNext(shape, d, distances))
                    .mapToObj(d -> bounds.get(shape, d)))
        .flatMap(cell -> past(cell.constructed().size(), cell).stream())
        .toList();
  }

  private static boolean repeatsNext(Shape shape, int d, int[] distances) {
    return Composition.reachedDistance(shape.symbols(), d) > d
        && Arrays.binarySearch(distances, d + 1) >= 0;
  }

  private static Optional<CellProgress> past(BigInteger lower, Bound bound) {
    long rows = Counting.saturated(lower);
    return Optional.of(bound)
        .filter(each -> rows < Cell.MAX_ROWS && lower.compareTo(bound.upper()) < 0)
        .map(each -> Cell.of(bound.shape(), bound.d(), bound.upper(), Cell.MAX_ROWS))
        .filter(cell -> rows < cell.target())
        .map(cell -> new CellProgress(cell, rows, bound.constructed().size().longValueExact()));
  }

  private static Stream<Bound> inner(List<Bound> table) {
    return table.stream().filter(cell -> cell.d() >= 3 && cell.d() < cell.shape().n());
  }

  /**
   * The mean of log2(upper/lower) over 3 ≤ d &lt; n, with the gains of some cells before the rules
   * carry them to other shapes.
   */
  public static double meanGap(List<Bound> table, List<CellProgress> searched) {
    double gaps =
        inner(table)
            .mapToDouble(cell -> Counting.log2(cell.upper()) - Counting.log2(cell.lower()))
            .sum();
    // With two symbols, a gain is also that of the odd distance before.
    double gains =
        searched.stream()
            .mapToDouble(each -> each.gainedBits() * (each.cell().shape().symbols() == 2 ? 2 : 1))
            .sum();
    return (gaps - gains) / (double) Math.max(1, inner(table).count());
  }
}

package fpa.search;

import fpa.array.Composition;
import fpa.array.Shape;
import fpa.bound.Bound;
import fpa.bound.sphere.RookFormula;
import fpa.core.Counting;
import fpa.search.task.Cell;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/** Puts a cell's bounds in the terms of a search. */
final class Targets {
  private Targets() {}

  /** The search stops at the upper bound, or at about the limit. */
  static Cell of(Shape shape, int d, BigInteger upper, long limit) {
    int radius = Math.min(shape.n(), Composition.reachedDistance(shape.symbols(), d) - 1);
    BigInteger ball =
        Arrays.stream(RookFormula.spheres(shape, radius)).reduce(BigInteger.ZERO, BigInteger::add);
    return new Cell(
        shape,
        d,
        Counting.saturated(upper),
        shape.words().doubleValue() / ball.doubleValue(),
        limit);
  }

  /**
   * The cell of a bound, if a search could find more rows than so many, and keep them as a find.
   */
  static Optional<Cell> above(BigInteger rows, Bound bound) {
    return Optional.of(bound)
        .filter(each -> Counting.saturated(rows) < Cell.MAX_ROWS)
        .map(each -> of(bound.shape(), bound.d(), bound.upper(), Cell.MAX_ROWS))
        .filter(cell -> Counting.saturated(rows) < cell.target());
  }
}

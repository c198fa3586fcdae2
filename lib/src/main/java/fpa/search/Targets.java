package fpa.search;

import fpa.bound.Bound;
import fpa.core.Counting;
import fpa.search.task.Cell;
import java.math.BigInteger;
import java.util.Optional;

/** Puts a cell's bounds in the terms of a search. */
final class Targets {
  private Targets() {}

  /**
   * The cell of a bound, if a search could find more rows than so many, and keep them as a find.
   */
  static Optional<Cell> above(BigInteger rows, Bound bound) {
    return Optional.of(bound)
        .filter(each -> Counting.saturated(rows) < Cell.MAX_ROWS)
        .map(each -> Cell.of(bound.shape(), bound.d(), bound.upper(), Cell.MAX_ROWS))
        .filter(cell -> Counting.saturated(rows) < cell.target());
  }
}

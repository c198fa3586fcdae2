package fpa.search.orbit;

import fpa.array.Composition;
import fpa.array.Shape;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.group.WordPacking;
import java.io.Serializable;

/**
 * What to search for.
 *
 * @param upper a proved upper bound, at which the search stops
 */
@Internal
public record Cell(Shape shape, int d, long upper) implements Serializable {
  /** A search stops at about this many rows, so that it can verify and write them in seconds. */
  public static final int MAX_ROWS = 1 << 21;

  /** Every element of a group is listed, and an orbit is walked through all of them. */
  public static final int MAX_GROUP_ORDER = 1 << 18;

  /** Refuses a cell that cannot be searched. */
  public static void require(Shape shape, int d) {
    InputException.inRange("d", d, 2, Math.max(2, shape.n()));
    if (shape.symbols() < 2) {
      throw new InputException("a search needs two symbols or more, but lambda = n");
    }
    WordPacking.requireFit(shape);
  }

  /** Balanced binary words are at even distances. */
  public int distance() {
    return Composition.reachedDistance(shape.symbols(), d);
  }

  public int target() {
    return (int) Math.min(upper, MAX_ROWS);
  }

  /** The points that a symmetry permutes: the places, and then the symbols. */
  public int degree() {
    return shape.n() + shape.symbols();
  }
}

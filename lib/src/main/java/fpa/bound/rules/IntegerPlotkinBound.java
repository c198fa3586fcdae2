package fpa.bound.rules;

import fpa.array.Composition;
import fpa.array.Shape;
import fpa.bound.recursion.Basis;
import fpa.bound.recursion.IntegerPlotkin;
import fpa.bound.recursion.Johnson;
import fpa.core.Counting;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.OptionalInt;

/**
 * The count of {@link IntegerPlotkin}: within Johnson's recursion as far as that reaches, and then
 * by itself.
 */
@Internal
public final class IntegerPlotkinBound implements BoundRule {

  @Override
  public Side side() {
    return Side.UPPER;
  }

  @Override
  public void apply(Cells cells) {
    Shape shape = cells.shape();
    if (shape.n() <= Johnson.MAX_LENGTH) {
      new RecursionBound(Basis.PLOTKIN).apply(cells);
      return;
    }
    Composition counts = Composition.of(shape);
    for (int d = shape.n() - shape.lambda() + 1; d <= shape.n(); d++) {
      OptionalInt rows = IntegerPlotkin.bound(counts, d, Counting.saturated(cells.known(shape, d)));
      if (rows.isPresent()) {
        cells.offer(d, BigInteger.valueOf(rows.getAsInt()));
      }
    }
  }
}

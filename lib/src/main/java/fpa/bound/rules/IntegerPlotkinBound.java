package fpa.bound.rules;

import fpa.array.Composition;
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
    Composition composition = cells.composition();
    if (Johnson.takes(composition)) {
      new RecursionBound(Basis.PLOTKIN).apply(cells);
      return;
    }

    for (int d = composition.n() - composition.lambda() + 1; d <= composition.n(); d++) {
      OptionalInt rows =
          IntegerPlotkin.bound(composition, d, Counting.saturated(cells.known(composition, d)));
      if (rows.isPresent()) {
        cells.offer(d, BigInteger.valueOf(rows.getAsInt()));
      }
    }
  }
}

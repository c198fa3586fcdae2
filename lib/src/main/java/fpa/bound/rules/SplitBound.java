package fpa.bound.rules;

import fpa.array.Shape;
import fpa.core.Counting;
import fpa.core.Internal;
import java.math.BigInteger;

/**
 * M_λ(n,d) ≤ (l/λ)·M_l(n,d) for l dividing λ, since splitting each symbol multiplies the rows by
 * λ/l (Theorem 4.1).
 */
@Internal
public final class SplitBound implements BoundRule {

  @Override
  public Side side() {
    return Side.UPPER;
  }

  @Override
  public boolean drawsOnOtherCells() {
    return true;
  }

  @Override
  public void apply(Cells cells) {
    Shape shape = cells.shape();
    for (int l : Counting.divisors(shape.lambda())) {
      Shape finer = new Shape(shape.n(), l);
      for (int d = 1; l < shape.lambda() && d <= shape.n(); d++) {
        cells.offerFrom(
            d, cells.known(finer, d).divide(BigInteger.valueOf(shape.lambda() / l)), finer, d);
      }
    }
  }
}

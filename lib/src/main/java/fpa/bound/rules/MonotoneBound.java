package fpa.bound.rules;

import fpa.array.Shape;
import fpa.core.Internal;

/** M(n,d) ≤ M(n,d − 1) (Theorem 2.5(iii)). */
@Internal
public final class MonotoneBound implements BoundRule {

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
    for (int d = 2; d <= shape.n(); d++) {
      cells.offerFrom(d, cells.known(shape, d - 1), shape, d - 1);
    }
  }
}

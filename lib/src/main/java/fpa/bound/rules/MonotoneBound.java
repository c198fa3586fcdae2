package fpa.bound.rules;

import fpa.array.Composition;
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
    Composition composition = cells.composition();
    for (int d = 2; d <= composition.n(); d++) {
      cells.offerFrom(d, cells.known(composition, d - 1), composition, d - 1);
    }
  }
}

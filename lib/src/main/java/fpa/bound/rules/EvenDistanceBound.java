package fpa.bound.rules;

import fpa.array.Composition;
import fpa.core.Internal;

/** M(n,d) ≤ M(n,d + 1) for two symbols and odd d (after Proposition 5.1). */
@Internal
public final class EvenDistanceBound implements BoundRule {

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
    for (int d = 2; composition.symbols() == 2 && d <= composition.n(); d += 2) {
      cells.offerFrom(d - 1, cells.known(composition, d), composition, d);
    }
  }
}

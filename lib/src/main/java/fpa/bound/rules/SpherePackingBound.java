package fpa.bound.rules;

import fpa.core.Internal;

/** M ≤ W/V(⌊(d − 1)/2⌋), since those balls around the rows are disjoint (Theorem 2.7). */
@Internal
public final class SpherePackingBound implements BoundRule {

  @Override
  public Side side() {
    return Side.UPPER;
  }

  @Override
  public void apply(Cells cells) {
    for (int d = 1; d <= cells.composition().n(); d++) {
      cells.offer(d, cells.words().divide(cells.volume((d - 1) / 2)));
    }
  }
}

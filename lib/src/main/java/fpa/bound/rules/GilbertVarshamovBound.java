package fpa.bound.rules;

import fpa.core.Counting;
import fpa.core.Internal;

/** M ≥ W/V(d − 1), since the balls around a maximal array cover all words (Theorem 2.7). */
@Internal
public final class GilbertVarshamovBound implements BoundRule {

  @Override
  public Side side() {
    return Side.LOWER;
  }

  @Override
  public void apply(Cells cells) {
    for (int d = 3; d <= cells.composition().n(); d++) {
      cells.offer(d, Counting.ceilDiv(cells.words(), cells.volume(d - 1)));
    }
  }
}

package fpa.bound.rules;

import fpa.core.Internal;

/** M = W for d ≤ 2, since two λ-permutations never differ in one place alone (Theorem 2.5(i)). */
@Internal
public final class AllWordsBound implements BoundRule {

  @Override
  public Side side() {
    return Side.LOWER;
  }

  @Override
  public void apply(Cells cells) {
    for (int d = 1; d <= Math.min(2, cells.composition().n()); d++) {
      cells.offer(d, cells.words());
    }
  }
}

package fpa.bound.rules;

import fpa.array.Composition;
import fpa.construct.builtin.BlockShifts;
import fpa.core.Internal;

/**
 * M ≤ ⌊n/c⌋ for d = n: no two rows hold the commonest symbol at one place (Theorem 2.5(ii)). If its
 * count c is over n/2, the same holds at d = 2(n − c) for the places of the other symbols, and no
 * two rows are further apart.
 */
@Internal
public final class FullDistanceBound implements BoundRule {

  @Override
  public Side side() {
    return Side.UPPER;
  }

  @Override
  public void apply(Cells cells) {
    Composition counts = cells.composition();
    for (int d = Math.max(1, counts.diameter()); d <= counts.n(); d++) {
      cells.offer(d, BlockShifts.most(counts, d));
    }
  }
}

package fpa.bound.rules;

import fpa.core.Internal;
import java.math.BigInteger;

/** M ≤ m for d = n: rows that differ everywhere have different first symbols (Theorem 2.5(ii)). */
@Internal
public final class FullDistanceBound implements BoundRule {

  @Override
  public Side side() {
    return Side.UPPER;
  }

  @Override
  public void apply(Cells cells) {
    cells.offer(cells.shape().n(), BigInteger.valueOf(cells.shape().symbols()));
  }
}

package fpa.bound.rules;

import fpa.core.Internal;
import java.math.BigInteger;

/**
 * M ≤ 2n − 2 for two symbols at distance n/2: as signs, the rows are vectors with no acute angle in
 * a space of dimension n − 1 (Theorem 5.2).
 */
@Internal
public final class HadamardBound implements BoundRule {

  @Override
  public Side side() {
    return Side.UPPER;
  }

  @Override
  public void apply(Cells cells) {
    if (cells.composition().symbols() == 2) {
      cells.offer(
          cells.composition().lambda(), BigInteger.valueOf(2L * cells.composition().n() - 2));
    }
  }

  @Override
  public boolean needsEqualCounts() {
    return true;
  }
}

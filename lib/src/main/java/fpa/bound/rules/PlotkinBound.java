package fpa.bound.rules;

import fpa.core.Internal;
import java.math.BigInteger;

/**
 * M ≤ d/(d − n + λ) for d &gt; n − λ, by counting the agreements in each column (after Theorem
 * 2.7).
 */
@Internal
public final class PlotkinBound implements BoundRule {

  @Override
  public Side side() {
    return Side.UPPER;
  }

  @Override
  public void apply(Cells cells) {
    int average = cells.shape().n() - cells.shape().lambda();
    for (int d = average + 1; d <= cells.shape().n(); d++) {
      cells.offer(d, BigInteger.valueOf(d / (d - average)));
    }
  }
}

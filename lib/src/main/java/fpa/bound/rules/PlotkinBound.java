package fpa.bound.rules;

import fpa.core.Internal;
import java.math.BigInteger;

/**
 * M ≤ d/(d − θ) for d &gt; θ = n − Σc²/n, by counting the agreements in each column (after Theorem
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
    long n = cells.composition().n();
    long nTheta = n * n - cells.composition().squares();
    for (int d = (int) (nTheta / n) + 1; d <= n; d++) {
      cells.offer(d, BigInteger.valueOf(n * d / (n * d - nTheta)));
    }
  }
}

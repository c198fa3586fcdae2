package fpa.bound.rules;

import fpa.code.HermitianQuotient;
import fpa.core.Internal;

/**
 * The bound of {@link LinearCodeBound}, for the codes on the points of a {@link HermitianQuotient}.
 */
@Internal
public final class CurveCodeBound implements BoundRule {
  @Override
  public Side side() {
    return Side.LOWER;
  }

  @Override
  public void apply(Cells cells) {
    int n = cells.composition().n();
    for (HermitianQuotient curve : HermitianQuotient.serving(n, cells.composition().symbols())) {
      int[] checks = curve.checks(n);
      for (int d = 3; d < n; d++) {
        int count = checks[d];
        cells.offerShare(
            d,
            curve.q(),
            count,
            () ->
                curve.q()
                    + "^"
                    + count
                    + " cosets, on a curve A(y) = x^"
                    + curve.b()
                    + " with A of degree "
                    + curve.a());
      }
    }
  }
}

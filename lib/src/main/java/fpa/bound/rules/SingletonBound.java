package fpa.bound.rules;

import fpa.core.Internal;
import java.math.BigInteger;

/** M ≤ m^(n − d + 1), since two rows cannot agree in their first n − d + 1 places. */
@Internal
public final class SingletonBound implements BoundRule {

  @Override
  public Side side() {
    return Side.UPPER;
  }

  @Override
  public void apply(Cells cells) {
    BigInteger m = BigInteger.valueOf(cells.composition().symbols());
    BigInteger prefixes = m.pow(cells.composition().n());
    for (int d = 2; d <= cells.composition().n(); d++) {
      prefixes = prefixes.divide(m);
      cells.offer(d, prefixes);
    }
  }
}

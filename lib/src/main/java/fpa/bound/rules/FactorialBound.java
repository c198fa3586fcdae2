package fpa.bound.rules;

import fpa.core.Internal;
import java.math.BigInteger;

/**
 * M ≤ n!/(λ(d − 1)!): the bound for permutation codes, after splitting each symbol (Theorem
 * 2.5(v)). Where the counts differ, λ is the least.
 */
@Internal
public final class FactorialBound implements BoundRule {

  @Override
  public Side side() {
    return Side.UPPER;
  }

  @Override
  public void apply(Cells cells) {
    BigInteger falling = BigInteger.ONE;
    for (int d = cells.composition().n(); d >= 1; d--) {
      falling = falling.multiply(BigInteger.valueOf(d));
      cells.offer(d, falling.divide(BigInteger.valueOf(cells.composition().least())));
    }
  }
}

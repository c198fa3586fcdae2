package fpa.bound.rules;

import fpa.array.Composition;
import fpa.core.Counting;
import fpa.core.Internal;
import java.math.BigInteger;

/**
 * M_λ(n,d) ≤ (l/λ)·M_l(n,d) for l dividing λ, since splitting each symbol multiplies the rows by
 * λ/l (Theorem 4.1). Where the counts differ, l divides each, and λ is the least.
 */
@Internal
public final class SplitBound implements BoundRule {

  @Override
  public Side side() {
    return Side.UPPER;
  }

  @Override
  public boolean drawsOnOtherCells() {
    return true;
  }

  @Override
  public void apply(Cells cells) {
    Composition composition = cells.composition();
    for (int l : Counting.divisors(composition.gcd())) {
      Composition finer = Composition.equal(composition.n(), l);
      for (int d = 1; !finer.equals(composition) && d <= composition.n(); d++) {
        cells.offerFrom(
            d, cells.known(finer, d).divide(BigInteger.valueOf(composition.least() / l)), finer, d);
      }
    }
  }
}

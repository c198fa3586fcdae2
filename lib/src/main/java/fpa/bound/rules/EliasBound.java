package fpa.bound.rules;

import fpa.core.Counting;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * M ≤ ⌊θd/D⌋·W/V(r), for θ = n − Σc²/n, r ≤ θ and D = r² − 2θr + θd &gt; 0 (Elias). Some ball holds
 * its share of the rows. Less their mean, words are vectors of squared length θ with inner product
 * θ − distance, and Cauchy–Schwarz for the ball's centre and the sum of its rows allows θd/D.
 */
@Internal
public final class EliasBound implements BoundRule {
  /** Further in, the ball shrinks faster than the count of its rows. */
  private static final int RADII = 12;

  @Override
  public Side side() {
    return Side.UPPER;
  }

  @Override
  public void apply(Cells cells) {
    long n = cells.composition().n();
    long nTheta = n * n - cells.composition().squares();
    long theta = nTheta / n;
    double[] ballBits =
        IntStream.rangeClosed(0, (int) theta)
            .mapToDouble(r -> Counting.log2(cells.volume(r)))
            .toArray();
    int largest = 0;
    for (int d = 3; d <= theta; d++) {
      while (largest < theta && slack(n, nTheta, largest + 1, d) > 0) {
        largest++;
      }
      int radius = largest;
      double least = Double.POSITIVE_INFINITY;
      for (int r = largest; r >= Math.max(0, largest - RADII); r--) {
        double bits =
            Counting.log2(BigInteger.valueOf(nTheta * d / slack(n, nTheta, r, d))) - ballBits[r];
        radius = bits < least ? r : radius;
        least = Math.min(least, bits);
      }
      if (cells.words().bitLength() + least < cells.known(cells.composition(), d).bitLength() + 2) {
        int chosen = radius;
        long inBall = nTheta * d / slack(n, nTheta, radius, d);
        cells.offer(
            d,
            cells.words().multiply(BigInteger.valueOf(inBall)).divide(cells.volume(radius)),
            () -> List.of("a ball of radius " + chosen + " holds at most " + inBall + " rows"));
      }
    }
  }

  /** n·D. */
  private static long slack(long n, long nTheta, long r, long d) {
    return n * r * r - 2 * nTheta * r + nTheta * d;
  }
}

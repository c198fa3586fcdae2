package fpa.bound.rules;

import fpa.bound.sphere.StoredTriangles;
import fpa.core.Counting;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.List;

/**
 * Join the words at distance below d, so that each has Δ neighbours and T ordered pairs of those
 * are joined. Keep each word with probability p, and drop one from each triangle that is left: at
 * least κW remain on average, for κ = p(1 − p²T/6). Shearer's theorem on triangle-free graphs and
 * convexity then give M ≥ κW·f(p²Δ/κ), for f(x) = (x ln x − x + 1)/(x − 1)². The idea is Jiang and
 * Vardy's.
 */
@Internal
public final class ShearerBound implements BoundRule {
  /** Fractions are whole multiples of 2^−30, and always rounded to the safe side. */
  private static final int BITS = 30;

  private static final long ONE = 1L << BITS;

  /** ln 2, rounded down. */
  private static final long LOG_TWO = series(2 * ONE);

  @Override
  public Side side() {
    return Side.LOWER;
  }

  @Override
  public void apply(Cells cells) {
    apply(cells, StoredTriangles.of(cells.shape()));
  }

  /** With at least the count for each radius from 0. */
  public static void apply(Cells cells, List<BigInteger> triangles) {
    for (int d = 3; d < triangles.size(); d++) {
      BigInteger degree = cells.volume(d - 1).subtract(BigInteger.ONE);
      BigInteger count = triangles.get(d - 1);
      // Floating point only chooses p.
      double p = 0;
      double best = 0;
      for (double trial = Math.min(1, Math.sqrt(2 / count.doubleValue())); ; trial *= 0.93) {
        double share = estimate(trial, degree.doubleValue(), count.doubleValue());
        if (share <= best) {
          break;
        }
        p = trial;
        best = share;
      }
      if (best * cells.words().doubleValue() + 1 > cells.known(cells.shape(), d).doubleValue()) {
        cells.offer(
            d,
            proved(cells.words(), degree, count, p),
            () ->
                List.of(
                    "a word has "
                        + degree
                        + " neighbours, with at most "
                        + count
                        + " ordered pairs of them joined"));
      }
    }
  }

  /** The share of all words, or 0 where the graph is too sparse for the formula to be worth it. */
  private static double estimate(double p, double degree, double triangles) {
    double kept = p * (1 - p * p * triangles / 6);
    double x = p * p * degree / kept;
    return x < 2 ? 0 : kept * (x * StrictMath.log(x) - x + 1) / (x - 1) / (x - 1);
  }

  static BigInteger proved(
      BigInteger words, BigInteger degree, BigInteger triangles, double chance) {
    if (chance == 0) {
      return BigInteger.ONE;
    }
    int shift = BITS - Math.getExponent(chance);
    BigInteger p = BigInteger.valueOf((long) Math.scalb(chance, shift));
    // κ is kept/scale, where p has the denominator 2^shift.
    BigInteger rest =
        BigInteger.valueOf(6).shiftLeft(2 * shift).subtract(p.pow(2).multiply(triangles));
    BigInteger kept = p.multiply(rest);
    BigInteger scale = BigInteger.valueOf(6).shiftLeft(3 * shift);
    // f falls, so x is rounded up.
    BigInteger x =
        Counting.ceilDiv(
            p.multiply(degree).multiply(BigInteger.valueOf(6)).shiftLeft(shift + BITS), rest);
    BigInteger one = BigInteger.valueOf(ONE);
    BigInteger above = x.multiply(BigInteger.valueOf(logarithm(x) - ONE)).add(one.pow(2));
    return Counting.ceilDiv(
        words.multiply(kept).multiply(above), scale.multiply(x.subtract(one).pow(2)));
  }

  /** At most ln x, for x ≥ 1. */
  static long logarithm(BigInteger x) {
    int doublings = x.bitLength() - 1 - BITS;
    return doublings * LOG_TWO + series(x.shiftRight(doublings).longValueExact());
  }

  /** The first terms of ln x = 2(z + z³/3 + …), for z = (x − 1)/(x + 1) and 1 ≤ x ≤ 2. */
  private static long series(long x) {
    long z = (x - ONE) * ONE / (x + ONE);
    long square = z * z / ONE;
    long sum = 0;
    for (long power = z, k = 1; power > 0; power = power * square / ONE, k += 2) {
      sum += 2 * power / k;
    }
    return sum;
  }
}

package fpa.bound.rules;

import static fpa.bound.rules.FixedPoint.BITS;
import static fpa.bound.rules.FixedPoint.ONE;

import fpa.core.Counting;
import fpa.core.Internal;
import java.math.BigInteger;

/**
 * Join the words at distance below d, so that each has Δ neighbours and T ordered pairs of those
 * are joined. Keep each word with probability p, and drop one from each triangle that is left: at
 * least κW remain on average, for κ = p(1 − p²T/6). Shearer's theorem on triangle-free graphs and
 * convexity then give M ≥ κW·f(p²Δ/κ), for f(x) = (x ln x − x + 1)/(x − 1)². The idea is Jiang and
 * Vardy's.
 */
@Internal
public final class ShearerBound implements TriangleRule {
  @Override
  public BigInteger independent(Graph graph, double known) {
    double degree = graph.degree().doubleValue();
    double count = graph.triangles().doubleValue();
    // Floating point only chooses p.
    double p = 0;
    double best = 0;
    for (double trial = Math.min(1, Math.sqrt(2 / count)); ; trial *= 0.93) {
      double share = estimate(trial, degree, count);
      if (share <= best) {
        break;
      }
      p = trial;
      best = share;
    }
    return best * graph.words().doubleValue() + 1 > known
        ? proved(graph.words(), graph.degree(), graph.triangles(), p)
        : BigInteger.ZERO;
  }

  /** The share of all words, or 0 where the graph is too sparse for the formula to be worth it. */
  private static double estimate(double p, double degree, double triangles) {
    double kept = p * (1 - p * p * triangles / 6);
    double x = p * p * degree / kept;
    return x < 2 ? 0 : kept * (x * StrictMath.log(x) - x + 1) / (x - 1) / (x - 1);
  }

  private static BigInteger proved(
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
    BigInteger above =
        x.multiply(BigInteger.valueOf(FixedPoint.logarithm(x) - ONE)).add(one.pow(2));
    return Counting.ceilDiv(
        words.multiply(kept).multiply(above), scale.multiply(x.subtract(one).pow(2)));
  }
}

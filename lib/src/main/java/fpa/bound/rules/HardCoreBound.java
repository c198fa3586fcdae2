package fpa.bound.rules;

import static fpa.bound.rules.FixedPoint.BITS;
import static fpa.bound.rules.FixedPoint.ONE;

import fpa.core.Counting;
import fpa.core.Internal;
import java.math.BigInteger;

/**
 * Draw an array I with a chance in proportion to z^|I|, and add greedily the words that are far
 * from all of it. With V = Δ + 1, x ≥ z(T + 2Δ)/V, R ≥ z + (1 + x)ln(1 + x)/x and any b &gt; 0, the
 * mean size is at least (W/V)(2 + ln(Vzb(R + b)/(1 + z + x)))/(R + b). docs/triangles.md has the
 * proof.
 */
@Internal
public final class HardCoreBound implements TriangleRule {
  /** Floating point only makes this choice. The gain is over W/V. */
  private record Choice(double x, double b, double gain) {}

  @Override
  public BigInteger independent(Graph graph, double known) {
    double ball = graph.degree().doubleValue() + 1;
    double sparseness = ball / overlaps(graph).doubleValue();
    Choice best = new Choice(0, 0, 1);
    for (double x = 0.125; x < 4; x *= 1.3) {
      Choice choice = choose(x, x * sparseness, ball);
      best = choice.gain() > best.gain() ? choice : best;
    }
    return best.x() == 0 || best.gain() * graph.words().doubleValue() / ball + 1 <= known
        ? BigInteger.ZERO
        : proved(graph, (long) (best.x() * ONE), (long) (best.b() * ONE));
  }

  /** The edges within a ball, each counted from both ends. */
  private static BigInteger overlaps(Graph graph) {
    return graph.triangles().add(graph.degree().shiftLeft(1));
  }

  /** The best b is the reciprocal of the share of the gain that I itself gives. */
  private static Choice choose(double x, double z, double ball) {
    double rate = z + (1 + x) * (6 + x) / (6 + 4 * x);
    Choice choice = new Choice(x, 0, 0);
    double b = 0.25;
    for (int round = 0; round < 3; round++) {
      double log = StrictMath.log(ball * z * b * (rate + b) / (1 + z + x));
      choice = log > 0 ? new Choice(x, b, (2 + log) / (rate + b)) : choice;
      b = (rate + b) / (1 + Math.max(0, log));
    }
    return choice;
  }

  private static BigInteger proved(Graph graph, long x, long b) {
    BigInteger ball = graph.degree().add(BigInteger.ONE);
    BigInteger zTimesOverlaps = ball.multiply(BigInteger.valueOf(x));
    long zAbove = Counting.ceilDiv(zTimesOverlaps, overlaps(graph)).longValueExact();
    // ln(1 + x) ≤ x(6 + x)/(6 + 4x).
    BigInteger rateAndB =
        Counting.ceilDiv(
                BigInteger.valueOf(ONE + x).multiply(BigInteger.valueOf(6 * ONE + x)),
                BigInteger.valueOf(6 * ONE + 4 * x))
            .add(BigInteger.valueOf(zAbove + b));
    BigInteger argument =
        ball.multiply(zTimesOverlaps)
            .multiply(BigInteger.valueOf(b))
            .multiply(rateAndB)
            .divide(overlaps(graph).multiply(BigInteger.valueOf(ONE + zAbove + x)))
            .shiftRight(BITS);
    return argument.bitLength() <= BITS
        ? BigInteger.ZERO
        : Counting.ceilDiv(
            graph.words().multiply(BigInteger.valueOf(2 * ONE + FixedPoint.logarithm(argument))),
            ball.multiply(rateAndB));
  }
}

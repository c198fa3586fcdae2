package fpa.bound.rules;

import java.math.BigInteger;

/** Fractions as whole multiples of 2^−30, for rules that must round to the safe side. */
final class FixedPoint {
  static final int BITS = 30;
  static final long ONE = 1L << BITS;

  /** ln 2, rounded down. */
  private static final long LOG_TWO = series(2 * ONE);

  private FixedPoint() {}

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

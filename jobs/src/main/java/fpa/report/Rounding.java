package fpa.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Large numbers made short. A lower bound is rounded down and an upper bound up, so both stay true.
 */
final class Rounding {
  private static final int MAX_EXACT_BITS = 40;
  private static final int DIGITS = 4;

  private Rounding() {}

  /** The number itself, or a form such as 1.234e56. */
  static String text(BigInteger value, boolean up) {
    if (value.bitLength() <= MAX_EXACT_BITS) {
      return value.toString();
    }
    return new BigDecimal(
            value, new MathContext(DIGITS, up ? RoundingMode.CEILING : RoundingMode.FLOOR))
        .toString()
        .replace("E+", "e");
  }

  /** For display only. */
  static double log2(BigInteger value) {
    int dropped = Math.max(0, value.bitLength() - 60);
    return dropped + StrictMath.log(value.shiftRight(dropped).doubleValue()) / StrictMath.log(2);
  }
}

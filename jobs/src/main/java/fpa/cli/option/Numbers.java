package fpa.cli.option;

import fpa.core.Internal;
import java.math.BigInteger;
import picocli.CommandLine.TypeConversionException;

/** Whole numbers on the command line. */
@Internal
public final class Numbers {
  private Numbers() {}

  public static int parseInt(String text) {
    return parse(text, Integer.SIZE).intValue();
  }

  public static long parseLong(String text) {
    return parse(text, Long.SIZE).longValue();
  }

  private static BigInteger parse(String text, int bits) {
    if (!text.strip().matches("[+-]?[0-9]+")) {
      throw new TypeConversionException("'" + text + "' is not a whole number");
    }
    BigInteger value = new BigInteger(text.strip());
    if (value.bitLength() >= bits) {
      throw new TypeConversionException(text + " is too large: it overflows " + bits + " bits");
    }
    return value;
  }
}

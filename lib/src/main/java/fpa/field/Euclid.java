package fpa.field;

import fpa.core.Internal;
import java.util.Arrays;

/** Euclid's algorithm on polynomials, given by their coefficients from the constant term up. */
@Internal
public final class Euclid {
  private Euclid() {}

  /** A greatest common divisor, without zeros at the top. It is not made monic. */
  public static int[] gcd(Field field, int[] first, int[] second) {
    int[] a = trimmed(first);
    int[] b = trimmed(second);
    while (b.length > 0) {
      int inverse = field.inverse(b[b.length - 1]);
      for (int shift = a.length - b.length; shift >= 0; shift--) {
        int factor = field.multiply(a[shift + b.length - 1], inverse);
        for (int i = 0; i < b.length; i++) {
          a[shift + i] = field.subtract(a[shift + i], field.multiply(factor, b[i]));
        }
      }
      int[] remainder = trimmed(a);
      a = b;
      b = remainder;
    }
    return a;
  }

  private static int[] trimmed(int[] coefficients) {
    int length = coefficients.length;
    while (length > 0 && coefficients[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(coefficients, length);
  }
}

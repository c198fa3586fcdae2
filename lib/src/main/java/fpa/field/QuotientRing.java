package fpa.field;

import fpa.core.Counting;
import java.util.Arrays;
import java.util.Optional;

/** GF(p)[x] modulo a monic polynomial, without tables. An element is its coefficients in base p. */
final class QuotientRing {
  private final int p;
  private final int[] modulus;
  private final int degree;
  private final int size;

  /** The modulus is given from its constant term up. */
  QuotientRing(int p, int[] modulus) {
    this.p = p;
    this.modulus = modulus;
    this.degree = modulus.length - 1;
    this.size = (int) Counting.saturatedPower(p, degree);
  }

  /** The class of x. */
  int x() {
    return reduce(new long[] {0, 1});
  }

  int multiply(int a, int b) {
    long[] product = new long[2 * degree];
    for (int i = 0; a > 0; i++, a /= p) {
      for (int j = 0, rest = b; rest > 0; j++, rest /= p) {
        product[i + j] += (long) (a % p) * (rest % p);
      }
    }
    return reduce(product);
  }

  int power(int a, int exponent) {
    int result = 1;
    for (; exponent > 0; exponent >>= 1, a = multiply(a, a)) {
      if ((exponent & 1) == 1) {
        result = multiply(result, a);
      }
    }
    return result;
  }

  /** The value at a of a polynomial over GF(p). */
  int evaluate(int[] coefficients, int a) {
    int value = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      value = multiply(value, a);
      value += (value % p + coefficients[k]) % p - value % p;
    }
    return value;
  }

  /** Whether a has order size − 1, which also proves that the ring is a field. */
  boolean isPrimitive(int a) {
    return power(a, size - 1) == 1
        && PrimePower.factor(size - 1).stream()
            .allMatch(factor -> power(a, (size - 1) / factor.prime()) != 1);
  }

  /** A monic proper factor of the modulus, by trial division up to half its degree. */
  Optional<int[]> factorOfModulus() {
    for (int k = 1; 2 * k <= degree; k++) {
      for (int low = 0; low < Counting.saturatedPower(p, k); low++) {
        int[] divisor = new int[k + 1];
        for (int i = 0, rest = low; i < k; i++, rest /= p) {
          divisor[i] = rest % p;
        }
        divisor[k] = 1;
        if (new QuotientRing(p, divisor).reduce(Arrays.stream(modulus).asLongStream().toArray())
            == 0) {
          return Optional.of(divisor);
        }
      }
    }
    return Optional.empty();
  }

  private int reduce(long[] coefficients) {
    int number = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      int top = Math.floorMod(coefficients[k], p);
      if (k < degree) {
        number = number * p + top;
      } else if (top != 0) {
        for (int i = 0; i < degree; i++) {
          coefficients[k - degree + i] -= (long) top * modulus[i];
        }
      }
    }
    return number;
  }
}

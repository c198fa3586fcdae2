package fpa.code;

import fpa.core.Internal;
import fpa.field.Euclid;
import fpa.field.Field;
import fpa.field.Polynomial;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The irreducible factors of x^n − a over a field, whose products generate the constacyclic codes.
 */
@Internal
public final class TwistedFactors {
  private TwistedFactors() {}

  /** Each as often as it divides. */
  public static List<Polynomial> of(Field field, int n, int a) {
    int p = field.characteristic();
    if (n % p == 0) {
      return Collections.nCopies(p, of(field, n / p, field.frobenius(a, -1))).stream()
          .flatMap(List::stream)
          .toList();
    }
    int[] whole = new int[n + 1];
    whole[0] = field.negate(a);
    whole[n] = 1;
    List<int[]> factors = List.of(whole);
    // Berlekamp: the polynomials with v^q = v are constant on each factor, and tell any two apart.
    for (int start = 1; start < n; start++) {
      int[] fixed = new int[n];
      int exponent = start;
      int coefficient = 1;
      do {
        fixed[exponent] = coefficient;
        coefficient = field.multiply(coefficient, field.power(a, exponent * field.order() / n));
        exponent = exponent * field.order() % n;
      } while (exponent != start);
      if (coefficient == 1) {
        factors = factors.stream().flatMap(factor -> split(field, factor, fixed)).toList();
      }
    }
    return factors.stream().map(factor -> Polynomial.of(field, factor)).toList();
  }

  private static Stream<int[]> split(Field field, int[] factor, int[] fixed) {
    return IntStream.range(0, field.order())
        .mapToObj(
            constant -> {
              int[] shifted = fixed.clone();
              shifted[0] = constant;
              return Euclid.gcd(field, factor, shifted);
            })
        .filter(divisor -> divisor.length > 1);
  }
}

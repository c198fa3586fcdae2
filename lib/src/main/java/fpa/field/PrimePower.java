package fpa.field;

import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The number prime^exponent. */
@Internal
public record PrimePower(int prime, int exponent) {
  public static Optional<PrimePower> of(int q) {
    if (q < 2) {
      return Optional.empty();
    }
    int prime = Counting.leastPrimeFactor(q);
    int exponent = 0;
    for (; q % prime == 0; q /= prime) {
      exponent++;
    }
    return q == 1 ? Optional.of(new PrimePower(prime, exponent)) : Optional.empty();
  }

  /** Factors the order of a field that fpa supports, and refuses any other number. */
  public static PrimePower ofFieldOrder(int q) {
    InputException.inRange("q", q, 2, Field.MAX_ORDER);
    return of(q)
        .orElseThrow(
            () ->
                new InputException(
                    "q = " + q + " is not a prime power, so there is no field of that order"));
  }

  /** The coprime prime powers whose product is n, by increasing prime. */
  public static List<PrimePower> factor(int n) {
    List<PrimePower> factors = new ArrayList<>();
    while (n > 1) {
      int prime = Counting.leastPrimeFactor(n);
      int exponent = 0;
      for (; n % prime == 0; n /= prime) {
        exponent++;
      }
      factors.add(new PrimePower(prime, exponent));
    }
    return factors;
  }

  public int value() {
    return (int) Counting.saturatedPower(prime, exponent);
  }
}

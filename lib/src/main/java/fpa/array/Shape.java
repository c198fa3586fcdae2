package fpa.array;

import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows of length n that hold each of n/λ symbols exactly λ times. */
public record Shape(int n, int lambda) implements Serializable {
  /** The longest row, so that a symbol fits in 16 bits. */
  public static final int MAX_LENGTH = 65_536;

  public Shape {
    InputException.inRange("n", n, 1, MAX_LENGTH);
    if (lambda < 1) {
      throw new InputException("lambda must be at least 1, but is " + lambda);
    }
    if (n % lambda != 0) {
      throw new InputException("lambda = " + lambda + " does not divide n = " + n);
    }
  }

  /**
   * Every shape of length n, by increasing λ.
   *
   * @hidden
   */
  @Internal
  public static List<Shape> ofLength(int n) {
    return Arrays.stream(Counting.divisors(n)).mapToObj(lambda -> new Shape(n, lambda)).toList();
  }

  /** The number m of symbols. */
  public int symbols() {
    return n / lambda;
  }

  /** The number n!/(λ!)^m of λ-permutations. */
  public BigInteger words() {
    return Counting.factorial(n).divide(Counting.factorial(lambda).pow(symbols()));
  }

  // A record's own equals and hashCode take a noticeable part of a small job to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape shape && n == shape.n && lambda == shape.lambda;
  }

  @Override
  public int hashCode() {
    return 1031 * n + lambda;
  }

  /**
   * Refuses a distance outside 1…n.
   *
   * @hidden
   */
  @Internal
  public void requireDistance(int d) {
    if (d < 1 || d > n) {
      throw new InputException("d must be between 1 and n = " + n + ", but is " + d);
    }
  }

  /**
   * The name M_λ(n,d).
   *
   * @hidden
   */
  @Internal
  public String cell(int d) {
    return "M_" + lambda + "(" + n + "," + d + ")";
  }
}

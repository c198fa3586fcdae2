package fpa.array;

import java.io.Serializable;
import java.math.BigInteger;

/**
 * Rows of length n that hold each of n/λ symbols exactly λ times: a {@link Composition} of equal
 * counts.
 */
public record Shape(int n, int lambda) implements Serializable {
  /** The longest row, so that a symbol fits in 16 bits. */
  public static final int MAX_LENGTH = Composition.MAX_LENGTH;

  public Shape {
    Composition unused = Composition.equal(n, lambda);
  }

  /** The number m of symbols. */
  public int symbols() {
    return n / lambda;
  }

  /** The number n!/(λ!)^m of λ-permutations. */
  public BigInteger words() {
    return Composition.of(this).words();
  }
}

package fpa.bound;

import fpa.array.Shape;
import java.math.BigInteger;

/** What is proved of one cell M_λ(n,d). */
public final class Bound {
  private final Derivation lower;
  private final Derivation upper;

  Bound(Derivation lower, Derivation upper) {
    if (lower.value().compareTo(upper.value()) > 0) {
      throw new IllegalStateException(
          "the rules contradict each other at n = "
              + lower.shape().n()
              + ", lambda = "
              + lower.shape().lambda()
              + ", d = "
              + lower.d()
              + ": "
              + lower.rule().label()
              + " gives at least "
              + lower.value()
              + " and "
              + upper.rule().label()
              + " at most "
              + upper.value());
    }
    this.lower = lower;
    this.upper = upper;
  }

  public Shape shape() {
    return lower.shape();
  }

  public int d() {
    return lower.d();
  }

  public BigInteger lower() {
    return lower.value();
  }

  public BigInteger upper() {
    return upper.value();
  }

  public Derivation lowerBy() {
    return lower;
  }

  public Derivation upperBy() {
    return upper;
  }

  public boolean isExact() {
    return lower().equals(upper());
  }
}

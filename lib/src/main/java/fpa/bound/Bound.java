package fpa.bound;

import fpa.array.Shape;
import fpa.construct.Plan;
import java.math.BigInteger;

/** What is proved of one cell M_λ(n,d). */
public final class Bound {
  private final Derivation lower;
  private final Derivation upper;

  private final Plan constructed;

  Bound(Derivation lower, Derivation upper, Plan constructed) {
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
    this.constructed = constructed;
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

  /** The largest array that the planner finds. Its size is at most {@link #lower()}. */
  public Plan constructed() {
    return constructed;
  }

  public boolean isExact() {
    return lower().equals(upper());
  }

  /** Such as "M_6(12,6) = 22", or "48 &lt;= M_2(8,5) &lt;= 69". */
  @Override
  public String toString() {
    return isExact()
        ? shape().cell(d()) + " = " + lower()
        : lower() + " <= " + shape().cell(d()) + " <= " + upper();
  }
}

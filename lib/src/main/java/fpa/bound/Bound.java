package fpa.bound;

import fpa.array.Composition;
import fpa.array.Shape;
import fpa.construct.Plan;
import java.math.BigInteger;

/** What is proved of one cell: a composition and a distance. */
public final class Bound {
  private final Composition composition;
  private final Derivation lower;
  private final Derivation upper;

  private final Plan constructed;

  Bound(Composition composition, Derivation lower, Derivation upper, Plan constructed) {
    if (lower.value().compareTo(upper.value()) > 0) {
      throw new IllegalStateException(
          "the rules contradict each other at "
              + composition.described()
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
    this.composition = composition;
    this.lower = lower;
    this.upper = upper;
    this.constructed = constructed;
  }

  /** The counts in the order that they were asked for. Derivations have them falling. */
  public Composition composition() {
    return composition;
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
        ? composition().cell(d()) + " = " + lower()
        : lower() + " <= " + composition().cell(d()) + " <= " + upper();
  }

  /**
   * The composition as a shape.
   *
   * @throws fpa.core.InputException if its counts differ
   */
  public Shape shape() {
    return composition().shape();
  }
}

package fpa.bound;

import fpa.array.Shape;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;

/** A bound on one cell, the rule that gave it, and the bounds that the rule drew on. */
public final class Derivation {
  private final Rule rule;
  private final Shape shape;
  private final int d;
  private final BigInteger value;
  private final List<Derivation> premises;

  private final Supplier<List<String>> details;

  Derivation(Rule rule, Shape shape, int d, BigInteger value, List<Derivation> premises) {
    this(rule, shape, d, value, premises, List::of);
  }

  Derivation(
      Rule rule,
      Shape shape,
      int d,
      BigInteger value,
      List<Derivation> premises,
      Supplier<List<String>> details) {
    this.details = details;
    this.rule = rule;
    this.shape = shape;
    this.d = d;
    this.value = value;
    this.premises = premises;
  }

  public Rule rule() {
    return rule;
  }

  public Shape shape() {
    return shape;
  }

  public int d() {
    return d;
  }

  public BigInteger value() {
    return value;
  }

  /**
   * What else the rule drew on, in words: a recipe, a certificate, or bounds on other compositions.
   *
   * @hidden
   */
  @Internal
  public List<String> details() {
    return details.get();
  }

  public List<Derivation> premises() {
    return premises;
  }

  /** Such as "22 for M_6(12,6), by plotkin". */
  @Override
  public String toString() {
    return value() + " for " + shape().cell(d()) + ", by " + rule().label();
  }
}

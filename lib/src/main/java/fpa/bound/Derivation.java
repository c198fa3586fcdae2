package fpa.bound;

import fpa.array.Shape;
import java.math.BigInteger;
import java.util.List;

/** A bound on one cell, the rule that gave it, and the bounds that the rule drew on. */
public final class Derivation {
  private final Rule rule;
  private final Shape shape;
  private final int d;
  private final BigInteger value;
  private final List<Derivation> premises;

  Derivation(Rule rule, Shape shape, int d, BigInteger value, List<Derivation> premises) {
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

  public List<Derivation> premises() {
    return premises;
  }
}

package fpa.polynomial;

import fpa.core.Counting;
import fpa.field.Field;
import java.io.Serializable;

/**
 * The first condition of Hermite's criterion that is not empty. A permutation has Σ f(x)^k = 0 for
 * k &lt; q − 1. For the least k with kd ≥ q − 1 that sum is minus the coefficient of x^(q−1) in
 * f^k, which lies at depth r = kd − (q − 1) &lt; d. It is k·a_(d−r) plus terms in the higher
 * coefficients.
 */
final class Hermite implements Serializable {
  private final Field field;
  private final int degree;
  private final int k;
  private final int depth;
  private final boolean applies;

  Hermite(Field field, int degree, boolean enabled) {
    this.field = field;
    this.degree = degree;
    this.k = (int) Counting.ceilDiv(field.order() - 1, degree);
    this.depth = k * degree - (field.order() - 1);
    this.applies = enabled && degree > 1 && k % field.characteristic() != 0;
  }

  /** At depth 0 the coefficient is 1, so no polynomial of this degree permutes the field. */
  boolean excludesAll() {
    return applies && depth == 0;
  }

  /** Whether the criterion determines this coefficient from the higher ones. */
  boolean fixes(int index) {
    return applies && index == degree - depth;
  }

  /** The value of the coefficient that is fixed. */
  int solve(int[] f) {
    int[] base = new int[depth + 1];
    for (int i = 0; i < depth; i++) {
      base[i] = f[degree - i];
    }
    int[] power = base;
    for (int bit = Integer.highestOneBit(k) >> 1; bit > 0; bit >>= 1) {
      power = truncatedProduct(power, power);
      if ((k & bit) != 0) {
        power = truncatedProduct(power, base);
      }
    }
    return field.negate(field.multiply(power[depth], field.inverse(k % field.characteristic())));
  }

  private int[] truncatedProduct(int[] a, int[] b) {
    int[] product = new int[depth + 1];
    for (int i = 0; i <= depth; i++) {
      for (int j = 0; i + j <= depth; j++) {
        product[i + j] = field.add(product[i + j], field.multiply(a[i], b[j]));
      }
    }
    return product;
  }
}

package fpa.field;

import fpa.core.Counting;
import fpa.core.InputException;
import java.io.Serializable;
import java.util.Arrays;

/** L(x) = Σ α_s x^(q^s) on GF(q^i), a linear map over GF(q) (Huczynska and Mullen, Theorem 3.3). */
public final class LinearizedMap implements Serializable {
  private final Field field;
  private final int q;
  private final int[] alpha;

  private LinearizedMap(Field field, int q, int[] alpha) {
    this.field = field;
    this.q = q;
    this.alpha = alpha;
  }

  /** The map with coefficients α_0, α_1, …; there are at most i of them. */
  public static LinearizedMap of(Field field, int q, int... alpha) {
    int i = field.degreeOver(q);
    if (alpha.length > i) {
      throw new InputException(
          "a linearized map of "
              + field
              + " over GF("
              + q
              + ") has at most "
              + i
              + " coefficients, not "
              + alpha.length);
    }
    return new LinearizedMap(
        field, q, Arrays.copyOf(Arrays.stream(alpha).map(field::element).toArray(), i));
  }

  /** The trace onto the subfield of the given order. */
  public static LinearizedMap trace(Field field, int subfieldOrder) {
    int[] ones = new int[field.degreeOver(subfieldOrder)];
    Arrays.fill(ones, 1);
    return of(field, subfieldOrder, ones);
  }

  /** x^r − x, whose kernel is the proper subfield of order r. */
  public static LinearizedMap vanishingOn(Field field, int subfieldOrder) {
    return of(field, subfieldOrder, field.negate(1), 1);
  }

  public Field field() {
    return field;
  }

  public int apply(int x) {
    int sum = 0;
    for (int s = 0; s < alpha.length; s++, x = field.power(x, q)) {
      sum = field.add(sum, field.multiply(alpha[s], x));
    }
    return sum;
  }

  /** The degree q^l as a polynomial, or 0 for the zero map. */
  public int degree() {
    for (int s = alpha.length - 1; s >= 0; s--) {
      if (alpha[s] != 0) {
        return (int) Counting.saturatedPower(q, s);
      }
    }
    return 0;
  }

  /** The rank r of A(L), whose entry (j,k) is α_(j−k)^(q^k). The image has q^r elements. */
  public int rank() {
    int i = alpha.length;
    int[][] matrix = new int[i][i];
    for (int j = 0; j < i; j++) {
      for (int k = 0; k < i; k++) {
        matrix[j][k] = field.power(alpha[Math.floorMod(j - k, i)], Counting.saturatedPower(q, k));
      }
    }
    return field.rank(matrix);
  }

  public int imageSize() {
    return (int) Counting.saturatedPower(q, rank());
  }
}

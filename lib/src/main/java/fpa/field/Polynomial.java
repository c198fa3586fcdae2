package fpa.field;

import fpa.core.InputException;
import fpa.core.Internal;
import java.io.Serializable;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A polynomial in x over a finite field. Coefficients run from the constant term up. */
public final class Polynomial implements Serializable {
  private static final Pattern TERM =
      Pattern.compile(
          "\\s*([+-]?)\\s*(?:(\\d{1,9})(?:\\s*\\*(?=\\s*x))?)?\\s*(x(?:\\s*(?:\\^|\\*\\*)\\s*(\\d{1,9}))?)?\\s*");

  private final Field field;
  private final int[] coefficients;

  private Polynomial(Field field, int[] coefficients) {
    int length = coefficients.length;
    while (length > 0 && coefficients[length - 1] == 0) {
      length--;
    }
    this.field = field;
    this.coefficients = Arrays.copyOf(coefficients, length);
  }

  public static Polynomial of(Field field, int... coefficients) {
    return new Polynomial(field, Arrays.stream(coefficients).map(field::element).toArray());
  }

  /** Reads text such as {@code x^3 + 2*x - 1}, whose coefficients are element numbers. */
  public static Polynomial parse(Field field, String text) {
    int[] sum = new int[0];
    Matcher term = TERM.matcher(text);
    int at = 0;
    do {
      if (!term.region(at, text.length()).lookingAt()
          || (term.group(2) == null && term.group(3) == null)
          || (at > 0 && term.group(1).isEmpty())) {
        throw new InputException(
            "cannot read the polynomial '"
                + text
                + "' at character "
                + (at + 1)
                + ": write it like x^3+2x+1");
      }
      int c = term.group(2) == null ? 1 : field.element(Integer.parseInt(term.group(2)));
      int k =
          term.group(3) == null ? 0 : term.group(4) == null ? 1 : Integer.parseInt(term.group(4));
      InputException.inRange("an exponent", k, 0, Field.MAX_ORDER);
      sum = Arrays.copyOf(sum, Math.max(sum.length, k + 1));
      sum[k] = term.group(1).equals("-") ? field.subtract(sum[k], c) : field.add(sum[k], c);
      at = term.end();
    } while (at < text.length());
    return new Polynomial(field, sum);
  }

  /** The degree, or −1 for the zero polynomial. */
  public int degree() {
    return coefficients.length - 1;
  }

  public int coefficient(int k) {
    return k < coefficients.length ? coefficients[k] : 0;
  }

  public int[] coefficients() {
    return coefficients.clone();
  }

  public int evaluate(int x) {
    return evaluate(field, coefficients, x);
  }

  /**
   * Horner's rule on bare coefficients.
   *
   * @hidden
   */
  @Internal
  public static int evaluate(Field field, int[] coefficients, int x) {
    int value = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      value = field.add(field.multiply(value, x), coefficients[k]);
    }
    return value;
  }

  public Polynomial plus(Polynomial other) {
    requireSameField(other);
    int[] sum = new int[Math.max(coefficients.length, other.coefficients.length)];
    Arrays.setAll(sum, k -> field.add(coefficient(k), other.coefficient(k)));
    return new Polynomial(field, sum);
  }

  public Polynomial times(Polynomial other) {
    requireSameField(other);
    int[] product = new int[coefficients.length + other.coefficients.length];
    for (int i = 0; i < coefficients.length; i++) {
      for (int j = 0; j < other.coefficients.length; j++) {
        product[i + j] =
            field.add(product[i + j], field.multiply(coefficients[i], other.coefficients[j]));
      }
    }
    return new Polynomial(field, product);
  }

  /** Whether it takes every value of the field. */
  public boolean isPermutation() {
    return IntStream.range(0, field.order()).map(this::evaluate).distinct().count()
        == field.order();
  }

  private void requireSameField(Polynomial other) {
    if (!field.equals(other.field)) {
      throw new InputException("the two polynomials are over different fields");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial f
        && field.equals(f.field)
        && Arrays.equals(coefficients, f.coefficients);
  }

  @Override
  public int hashCode() {
    return 31 * field.hashCode() + Arrays.hashCode(coefficients);
  }

  @Override
  public String toString() {
    StringJoiner terms = new StringJoiner("+").setEmptyValue("0");
    for (int k = degree(); k >= 0; k--) {
      int c = coefficients[k];
      if (c != 0) {
        terms.add((c == 1 && k > 0 ? "" : c) + (k == 0 ? "" : k == 1 ? "x" : "x^" + k));
      }
    }
    return terms.toString();
  }
}

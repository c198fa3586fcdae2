package fpa.field;

import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * GF(p^e). Elements are the numbers 0…q − 1: the digits of a number in base p are its coefficients
 * in the powers of a root of the modulus.
 */
public final class Field implements Serializable {
  /** The largest order, so that an element fits in 16 bits. */
  public static final int MAX_ORDER = 65_536;

  private static final Map<Integer, Field> CONWAY = new ConcurrentHashMap<>();

  private final int p;
  private final int[] modulus;
  private final transient int q;
  private final transient char[] exp;
  private final transient char[] log;

  private Field(int p, int[] modulus) {
    this.p = p;
    this.modulus = modulus;
    this.q = (int) Counting.saturatedPower(p, modulus.length - 1);
    QuotientRing ring = new QuotientRing(p, modulus);
    int generator = ring.x();
    for (int next = 1; !ring.isPrimitive(generator); next++) {
      generator = next;
    }
    exp = new char[2 * (q - 1)];
    log = new char[q];
    for (int i = 0, a = 1; i < q - 1; i++, a = ring.multiply(generator, a)) {
      exp[i] = (char) a;
      exp[i + q - 1] = (char) a;
      log[a] = (char) i;
    }
  }

  /** GF(q) on its Conway polynomial, as in GAP, Magma and Sage. */
  public static Field of(int q) {
    PrimePower order = PrimePower.ofFieldOrder(q);
    return CONWAY.computeIfAbsent(
        q, key -> new Field(order.prime(), ConwayPolynomial.of(order.prime(), order.exponent())));
  }

  /** GF(q) on a monic irreducible polynomial over GF(p), such as {@code "x^2+1"} for q = 9. */
  public static Field of(int q, String modulus) {
    PrimePower order = PrimePower.ofFieldOrder(q);
    Field prime = of(order.prime());
    Polynomial f = Polynomial.parse(prime, modulus);
    if (f.degree() != order.exponent() || f.coefficient(f.degree()) != 1) {
      throw new InputException(
          "the modulus of GF("
              + q
              + ") must be monic of degree "
              + order.exponent()
              + ", and "
              + f
              + " is not");
    }
    Optional<int[]> factor = new QuotientRing(prime.q, f.coefficients()).factorOfModulus();
    if (factor.isPresent()) {
      throw new InputException(
          "the modulus "
              + f
              + " is reducible over "
              + prime
              + ": it has the factor "
              + Polynomial.of(prime, factor.get()));
    }
    return new Field(prime.q, f.coefficients());
  }

  public int order() {
    return q;
  }

  public int characteristic() {
    return p;
  }

  /** The e of q = p^e. */
  public int degree() {
    return modulus.length - 1;
  }

  public Polynomial modulus() {
    return Polynomial.of(of(p), modulus);
  }

  /** A primitive element: the root of the modulus if that is one, and otherwise the least. */
  public int generator() {
    return exp[1];
  }

  public int add(int a, int b) {
    if (p == 2) {
      return a ^ b;
    }
    if (p == q) {
      return a + b < p ? a + b : a + b - p;
    }
    int sum = a + b;
    for (int carry = p; a > 0 && b > 0; a /= p, b /= p, carry *= p) {
      if (a % p + b % p >= p) {
        sum -= carry;
      }
    }
    return sum;
  }

  public int negate(int a) {
    return multiply(p - 1, a);
  }

  public int subtract(int a, int b) {
    return add(a, negate(b));
  }

  public int multiply(int a, int b) {
    return a == 0 || b == 0 ? 0 : exp[log[a] + log[b]];
  }

  public int inverse(int a) {
    return power(a, -1);
  }

  /** a^exponent, with 0^0 = 1. */
  public int power(int a, long exponent) {
    if (a != 0) {
      return exp[(int) ((long) log[a] * Math.floorMod(exponent, q - 1) % (q - 1))];
    }
    if (exponent < 0) {
      throw new ArithmeticException("0 has no inverse");
    }
    return exponent == 0 ? 1 : 0;
  }

  /** a^(p^times). */
  public int frobenius(int a, int times) {
    return power(a, Counting.saturatedPower(p, Math.floorMod(times, degree())));
  }

  /** The trace of a to the subfield of the given order, as an element of this field. */
  public int trace(int a, int subfieldOrder) {
    int sum = 0;
    for (int s = degreeOver(subfieldOrder); s > 0; s--, a = power(a, subfieldOrder)) {
      sum = add(sum, a);
    }
    return sum;
  }

  /** The elements of the subfield of the given order, increasing. */
  public int[] subfield(int subfieldOrder) {
    int step = degree() / degreeOver(subfieldOrder);
    return IntStream.range(0, q).filter(a -> frobenius(a, step) == a).toArray();
  }

  /** The dimension over the subfield of the given order. */
  public int degreeOver(int subfieldOrder) {
    return degree()
        / PrimePower.of(subfieldOrder)
            .filter(sub -> sub.prime() == p && degree() % sub.exponent() == 0)
            .orElseThrow(
                () -> new InputException(this + " has no subfield of order " + subfieldOrder))
            .exponent();
  }

  /** The rank of a matrix over this field. */
  public int rank(int[][] matrix) {
    int[][] rows = Arrays.stream(matrix).map(int[]::clone).toArray(int[][]::new);
    int rank = 0;
    for (int i = 0; i < rows.length; i++) {
      int[] row = rows[i];
      int pivot = 0;
      while (pivot < row.length && row[pivot] == 0) {
        pivot++;
      }
      if (pivot == row.length) {
        continue;
      }
      rank++;
      for (int j = i + 1; j < rows.length; j++) {
        int factor = multiply(rows[j][pivot], inverse(row[pivot]));
        for (int k = pivot; k < row.length; k++) {
          rows[j][k] = subtract(rows[j][k], multiply(factor, row[k]));
        }
      }
    }
    return rank;
  }

  /**
   * Returns a if it numbers an element, and refuses it if not.
   *
   * @hidden
   */
  @Internal
  public int element(long a) {
    return InputException.inRange("an element of " + this, a, 0, q - 1);
  }

  /** Only the modulus travels; the tables are rebuilt. */
  private Object readResolve() {
    Field conway = of((int) Counting.saturatedPower(p, degree()));
    return equals(conway) ? conway : new Field(p, modulus);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Field field && p == field.p && Arrays.equals(modulus, field.modulus);
  }

  @Override
  public int hashCode() {
    return 31 * p + Arrays.hashCode(modulus);
  }

  @Override
  public String toString() {
    return "GF(" + q + ")";
  }
}

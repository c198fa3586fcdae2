package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;
import static fpa.construct.builtin.Parameters.K;
import static fpa.construct.builtin.Parameters.LENGTH;
import static fpa.construct.builtin.Parameters.Q;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.field.Field;
import fpa.field.Polynomial;
import fpa.field.PrimePower;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A Reed–Solomon code with each symbol replaced by a row of an inner array. A row's index, in base
 * q, gives its polynomial.
 */
final class Concatenation extends FrequencyArray {
  static final Construction CONCATENATE =
      Construction.array("concatenate")
          .form(ARRAY, Q, LENGTH, K)
          .summary(
              "The q^k words of a Reed-Solomon code, with a row of A for each symbol; distances"
                  + " multiply.")
          .example("concatenate(hadamard(n=4),q=5,length=4,k=2)")
          .designs(Concatenation::binary)
          .builds(
              given ->
                  Concatenation.of(
                      given.get(ARRAY), given.get(Q), given.get(LENGTH), given.get(K)));

  private final FrequencyArray inner;
  private final int q;
  private final int k;

  private Concatenation(FrequencyArray inner, int q, int length, int k) {
    super(
        CombinedArrays.onSameSymbols(Collections.nCopies(length, inner)),
        BigInteger.valueOf(q).pow(k),
        (length - k + 1) * inner.distance());
    this.inner = inner;
    this.q = q;
    this.k = k;
  }

  static Concatenation of(FrequencyArray inner, int q, int length, int k) {
    if (PrimePower.ofFieldOrder(q).value() > Counting.saturated(inner.size())) {
      throw new InputException(
          "q = " + q + " is more than the " + inner.size() + " rows of the inner array");
    }
    InputException.inRange(
        "length", length, 1, Math.min(q + 1, Composition.MAX_LENGTH / inner.composition().n()));
    return new Concatenation(inner, q, length, InputException.inRange("k", k, 1, length));
  }

  @Override
  public RowReader reader() {
    Field field = Field.of(q);
    RowReader blocks = inner.reader();
    int[] block = new int[inner.composition().n()];
    int[] coefficients = new int[k];
    return (index, row) -> {
      for (int i = 0; i < k; i++, index /= q) {
        coefficients[i] = (int) (index % q);
      }
      for (int x = 0; x * block.length < row.length; x++) {
        blocks.read(
            x == q ? coefficients[k - 1] : Polynomial.evaluate(field, coefficients, x), block);
        System.arraycopy(block, 0, row, x * block.length, block.length);
      }
    };
  }

  /** A code of length w over q symbols is one of weight w and length qw, at twice the distance. */
  private static List<String> binary(int n) {
    List<String> recipes = new ArrayList<>();
    for (int w = 3; (w - 1) * w <= n; w++) {
      int q = n / w;
      for (int k = 2; n % w == 0 && q > 2 && k < w && PrimePower.of(q).isPresent(); k++) {
        recipes.add(
            "concatenate(all(n=" + q + ",weight=1),q=" + q + ",length=" + w + ",k=" + k + ")");
      }
    }
    return recipes;
  }
}

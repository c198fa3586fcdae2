package fpa.design;

import fpa.array.UserMatrix;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.field.Field;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** A linear code over GF(q) with at most 65,536 words, by the columns of a generator matrix. */
@Internal
public final class LinearCode implements Serializable {
  private final LinearSpace space;
  private final int[] columns;

  private LinearCode(LinearSpace space, int[] columns) {
    this.space = space;
    this.columns = columns;
  }

  /**
   * The extended Reed–Solomon code: the values of polynomials of degree below k, then their top
   * coefficient.
   */
  public static LinearCode reedSolomon(Field field, int k) {
    int q = field.order();
    LinearSpace space =
        new LinearSpace(field, InputException.inRange("the dimension k", k, 2, q + 1));
    return new LinearCode(
        space,
        IntStream.rangeClosed(0, q)
            .map(
                x ->
                    x == q
                        ? 1
                        : IntStream.range(0, k)
                            .reduce(0, (vector, i) -> vector * q + field.power(x, i)))
            .toArray());
  }

  /** Checks that no column of a generator matrix is a multiple of another. */
  public static LinearCode checked(Field field, UserMatrix generator) {
    LinearSpace space =
        new LinearSpace(
            field,
            InputException.inRange(
                "the number of rows of the generator matrix", generator.height(), 2, 16));
    String what = "a generator matrix with independent pairs of columns";
    Map<Integer, Integer> firstInDirection = new HashMap<>();
    int[][] columns = generator.over(field).transposed().rows();
    int[] numbers = new int[columns.length];
    for (int j = 0; j < columns.length; j++) {
      numbers[j] =
          Arrays.stream(columns[j])
              .map(field::element)
              .reduce(0, (vector, c) -> vector * field.order() + c);
      if (numbers[j] == 0) {
        throw generator.isNot(what, "column " + (j + 1) + " is zero");
      }
      int scale =
          field.inverse(Arrays.stream(columns[j]).filter(c -> c != 0).findFirst().orElseThrow());
      Integer earlier =
          firstInDirection.putIfAbsent(
              Arrays.stream(columns[j])
                  .reduce(0, (vector, c) -> vector * field.order() + field.multiply(scale, c)),
              j);
      if (earlier != null) {
        throw generator.isNot(
            what, "columns " + (earlier + 1) + " and " + (j + 1) + " are proportional");
      }
    }
    return new LinearCode(space, numbers);
  }

  /** Checks a generator matrix of an MDS code: no nonzero message gives a word with k zeros. */
  public static LinearCode checkedMds(Field field, UserMatrix generator) {
    LinearCode code = checked(field, generator);
    int k = generator.height();
    if (k > generator.width()) {
      throw generator.isNot("the generator matrix of an MDS code", "it has more rows than columns");
    }
    int[][] zeros = new int[code.space.size()][k + 1];
    for (int j = 0; j < code.columns.length; j++) {
      int[] values = code.space.products(code.columns[j]);
      for (int message = 1; message < values.length; message++) {
        int[] found = zeros[message];
        if (values[message] == 0) {
          found[++found[0]] = j + 1;
        }
        if (found[0] == k) {
          throw generator.isNot(
              "the generator matrix of an MDS code",
              "columns " + Arrays.toString(Arrays.copyOfRange(found, 1, k + 1)) + " are dependent");
        }
      }
    }
    return code;
  }

  /** The array whose runs are the codewords. */
  public OrthogonalArray codewords() {
    return new OrthogonalArray(
        space.size(),
        columns.length,
        space.field().order(),
        factor -> space.products(columns[factor]));
  }
}

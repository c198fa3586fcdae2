package fpa.design;

import fpa.array.UserMatrix;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.field.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Checks of a user's generator matrix, for the orthogonal array of its codewords. */
@Internal
public final class GeneratorMatrices {
  private GeneratorMatrices() {}

  /** Its rows, if no column is a multiple of another. */
  public static int[][] projective(Field field, UserMatrix generator) {
    LinearSpace space =
        new LinearSpace(
            field,
            InputException.inRange(
                "the number of rows of the generator matrix", generator.height(), 2, 16));
    String what = "a generator matrix with independent pairs of columns";
    Map<Integer, Integer> firstInDirection = new HashMap<>();
    UserMatrix matrix = generator.over(field);
    int[][] columns = matrix.transposed().rows();
    for (int j = 0; j < columns.length; j++) {
      if (space.number(columns[j]) == 0) {
        throw generator.isNot(what, "column " + (j + 1) + " is zero");
      }
      int scale =
          field.inverse(Arrays.stream(columns[j]).filter(c -> c != 0).findFirst().orElseThrow());
      Integer earlier =
          firstInDirection.putIfAbsent(
              space.number(Arrays.stream(columns[j]).map(c -> field.multiply(scale, c)).toArray()),
              j);
      if (earlier != null) {
        throw generator.isNot(
            what, "columns " + (earlier + 1) + " and " + (j + 1) + " are proportional");
      }
    }
    return matrix.rows();
  }

  /** Its rows, if their code is MDS: no nonzero message gives a word with k zeros. */
  public static int[][] mds(Field field, UserMatrix generator) {
    int[][] rows = projective(field, generator);
    int k = generator.height();
    if (k > generator.width()) {
      throw generator.isNot("the generator matrix of an MDS code", "it has more rows than columns");
    }
    OrthogonalArray words = OrthogonalArray.ofCodewords(field, rows);
    int[][] zeros = new int[new LinearSpace(field, k).size()][k + 1];
    for (int j = 0; j < generator.width(); j++) {
      int[] values = words.factor(j);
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
    return rows;
  }
}

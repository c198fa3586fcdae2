package fpa.code;

import static java.util.Objects.requireNonNull;

import fpa.code.sums.Checksums;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.design.OrthogonalArray;
import fpa.field.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** The families of linear codes that recipes name. */
@Internal
public final class CodeFamilies {
  private CodeFamilies() {}

  /**
   * The values of the polynomials of degree below k at the first n elements, and at ∞ if n = q + 1.
   */
  public static LinearCode reedSolomon(Field field, int n, int k) {
    int q = field.order();
    LinearCode.requireSmall(field, n);
    InputException.inRange("k", k, 1, n);
    // The repetition code and the whole space have any length.
    if (k == 1 || k == n) {
      return new LinearCode(
          Echelon.of(field, matrix(k, n, (i, x) -> k == 1 || i == x ? 1 : 0)), n - k + 1);
    }
    InputException.inRange("n", n, 1, q + 1);
    return new LinearCode(Echelon.of(field, reedSolomonGenerator(field, n, k)), n - k + 1);
  }

  private static int[][] reedSolomonGenerator(Field field, int n, int k) {
    return matrix(k, n, (i, x) -> x < field.order() ? field.power(x, i) : i == k - 1 ? 1 : 0);
  }

  /** The words of that code for n = q + 1, as runs. */
  public static OrthogonalArray reedSolomonWords(Field field, int k) {
    InputException.inRange("the dimension k", k, 2, field.order() + 1);
    OrthogonalArray.requireRuns(field, k);
    return OrthogonalArray.ofCodewords(field, reedSolomonGenerator(field, field.order() + 1, k));
  }

  /**
   * The words with Σ c_a·a^j = 0 for 0 ≤ j ≤ d − 2, over the first n elements a of the least
   * extension that has as many. Any d − 1 columns are those of a Vandermonde matrix.
   */
  public static LinearCode bch(Field field, int n, int d) {
    int q = field.order();
    LinearCode.requireSmall(field, n);
    InputException.inRange("d", d, 2, n);
    Field large = Field.of(Checksums.extensionOrder(n, q));
    // Conway's polynomials make this power of the large generator the small one.
    Map<Integer, Integer> down = new HashMap<>(Map.of(0, 0));
    for (int i = 0; i < q - 1; i++) {
      down.put(
          large.power(large.generator(), (large.order() - 1L) / (q - 1) * i),
          field.power(field.generator(), i));
    }
    int degree = large.degreeOver(q);
    int[][] checks =
        matrix(
            (d - 1) * degree,
            n,
            (row, a) ->
                requireNonNull(
                    down.get(
                        large.trace(
                            large.multiply(
                                large.power(large.generator(), row % degree),
                                large.power(a, row / degree)),
                            q))));
    return new LinearCode(Echelon.of(field, withZeroRow(Echelon.of(field, checks).dual(), n)), d);
  }

  /**
   * The span of some rows and of their shifts, or its dual. A shift moves each entry one place on
   * within its block, and multiplies the one that wraps round by the twist. Places after the last
   * whole block stay. One block gives a constacyclic code, and blocks of one place the plain span.
   */
  public static LinearCode quasiTwisted(
      Field field, int block, int twist, int[][] rows, boolean dual) {
    LinearCode.requireSmall(field, rows[0].length);
    InputException.inRange("the number of rows", rows.length, 1, LinearCode.MAX_LENGTH);
    InputException.inRange("block", block, 1, rows[0].length);
    InputException.inRange("twist", twist, 1, field.order() - 1);
    Arrays.stream(rows).flatMapToInt(Arrays::stream).forEach(field::element);
    int[][] shifts = shifts(field, block, twist, List.of(rows));
    // A full turn multiplies the blocks by the twist but not the places after them, and so may
    // leave the span.
    boolean kept = twist == 1 || rows[0].length % block == 0;
    return LinearCode.measured(
        field,
        dual ? withZeroRow(Echelon.of(field, shifts).dual(), rows[0].length) : shifts,
        kept ? block : 1);
  }

  /** A full turn of each row. */
  public static int[][] shifts(Field field, int block, int twist, List<int[]> rows) {
    return rows.stream()
        .flatMap(row -> Arrays.stream(shifts(field, block, twist, row)))
        .toArray(int[][]::new);
  }

  private static int[][] shifts(Field field, int block, int twist, int[] row) {
    int moved = row.length / block * block;
    int[][] shifts = new int[block][];
    shifts[0] = row;
    for (int s = 1; s < block; s++) {
      shifts[s] = row.clone();
      for (int start = 0; start < moved; start += block) {
        System.arraycopy(shifts[s - 1], start, shifts[s], start + 1, block - 1);
        shifts[s][start] = field.multiply(twist, shifts[s - 1][start + block - 1]);
      }
    }
    return shifts;
  }

  private static int[][] withZeroRow(int[][] rows, int n) {
    return rows.length > 0 ? rows : new int[1][n];
  }

  private static int[][] matrix(int height, int width, IntBinaryOperator entry) {
    return IntStream.range(0, height)
        .mapToObj(i -> IntStream.range(0, width).map(j -> entry.applyAsInt(i, j)).toArray())
        .toArray(int[][]::new);
  }
}

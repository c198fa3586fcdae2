package fpa.code;

import fpa.core.Internal;
import fpa.field.Field;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A matrix over a field in reduced echelon form, without zero rows.
 *
 * @param pivots for each row, the column in which it alone is not zero, and is 1
 */
@Internal
public record Echelon(Field field, int[][] rows, int[] pivots, int length) implements Serializable {
  public static Echelon of(Field field, int[][] matrix) {
    return of(field, matrix, IntStream.range(0, matrix[0].length).toArray());
  }

  /** Tries the columns as pivots in the given order. */
  public static Echelon of(Field field, int[][] matrix, int[] order) {
    int[][] rows = Arrays.stream(matrix).map(int[]::clone).toArray(int[][]::new);
    int[] pivots = new int[rows.length];
    int rank = 0;
    for (int at = 0; at < order.length && rank < rows.length; at++) {
      int column = order[at];
      int found = rank;
      while (found < rows.length && rows[found][column] == 0) {
        found++;
      }
      if (found == rows.length) {
        continue;
      }
      int[] pivot = new int[order.length];
      addMultiple(field, pivot, field.inverse(rows[found][column]), rows[found]);
      rows[found] = rows[rank];
      rows[rank] = pivot;
      for (int i = 0; i < rows.length; i++) {
        if (i != rank && rows[i][column] != 0) {
          addMultiple(field, rows[i], field.negate(rows[i][column]), pivot);
        }
      }
      pivots[rank++] = column;
    }
    return new Echelon(field, Arrays.copyOf(rows, rank), Arrays.copyOf(pivots, rank), order.length);
  }

  static void addMultiple(Field field, int[] sum, int factor, int[] row) {
    for (int i = 0; i < row.length; i++) {
      if (row[i] != 0) {
        sum[i] = field.add(sum[i], field.multiply(factor, row[i]));
      }
    }
  }

  /** The word of the same coset that is zero at every pivot. */
  int[] reduced(int[] word) {
    int[] rest = Arrays.copyOf(word, length);
    for (int i = 0; i < rows.length; i++) {
      if (rest[pivots[i]] != 0) {
        addMultiple(field, rest, field.negate(rest[pivots[i]]), rows[i]);
      }
    }
    return rest;
  }

  boolean contains(int[] word) {
    return Arrays.equals(reduced(word), new int[length]);
  }

  Echelon with(int[] word) {
    int[][] more = Arrays.copyOf(rows, rows.length + 1);
    more[rows.length] = word;
    return of(field, more);
  }

  private int conjugate(int x) {
    return field.order() == 4 ? field.multiply(x, x) : x;
  }

  /** Over GF(4), with every entry squared; otherwise the same. */
  Echelon conjugate() {
    return new Echelon(
        field,
        Arrays.stream(rows)
            .map(row -> Arrays.stream(row).map(this::conjugate).toArray())
            .toArray(int[][]::new),
        pivots,
        length);
  }

  /** The inner product, which over GF(4) is the Hermitian one. */
  int product(int[] a, int[] b) {
    int sum = 0;
    for (int i = 0; i < length; i++) {
      sum = field.add(sum, field.multiply(a[i], conjugate(b[i])));
    }
    return sum;
  }

  public int rank() {
    return rows.length;
  }

  /** The columns without a pivot. */
  int[] others() {
    BitSet taken = new BitSet();
    Arrays.stream(pivots).forEach(taken::set);
    return IntStream.range(0, length).filter(column -> !taken.get(column)).toArray();
  }

  /** Each row without the pivots' columns. */
  int[][] redundancy() {
    int[] others = others();
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(others).map(column -> row[column]).toArray())
        .toArray(int[][]::new);
  }

  /** The dual code, in the echelon form whose pivots are the other columns. */
  public Echelon dualBasis() {
    return new Echelon(field, dual(), others(), length);
  }

  /** A basis of the vectors that are orthogonal to every row. */
  int[][] dual() {
    return Arrays.stream(others())
        .mapToObj(
            column -> {
              int[] check = new int[length];
              check[column] = 1;
              for (int i = 0; i < rows.length; i++) {
                check[pivots[i]] = field.negate(rows[i][column]);
              }
              return check;
            })
        .toArray(int[][]::new);
  }
}

package fpa.design;

import fpa.array.UserMatrix;
import fpa.core.InputException;
import fpa.core.Internal;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Mutually orthogonal frequency squares: Latin squares when there are as many symbols as rows. */
@Internal
public abstract class Squares implements Serializable {
  private final int count;
  private final int order;
  private final int symbols;

  Squares(long count, int order, int symbols) {
    this.count = InputException.inRange("the number of squares", count, 1, Integer.MAX_VALUE);
    this.order = order;
    this.symbols = symbols;
  }

  public final int count() {
    return count;
  }

  public final int order() {
    return order;
  }

  public final int symbols() {
    return symbols;
  }

  /** One square, as the symbol at a row and a column. */
  public abstract IntBinaryOperator square(int index);

  /** Lists the columns that hold a symbol, row after row. */
  public void columnsOf(int index, int symbol, int[] columns) {
    IntBinaryOperator square = square(index);
    for (int row = 0, at = 0; row < order; row++) {
      for (int column = 0; column < order; column++) {
        if (square.applyAsInt(row, column) == symbol) {
          columns[at++] = column;
        }
      }
    }
  }

  /** Checks squares that are stacked, side by side, or listed cell by cell. */
  public static Squares checked(UserMatrix given) {
    UserMatrix table = stackedIfByCells(given);
    String what = "a set of orthogonal squares";
    int n = Math.min(table.height(), table.width());
    if (table.height() % n != 0 || table.width() % n != 0) {
      throw table.isNot(
          what, table.height() + " rows of " + table.width() + " entries do not cut into squares");
    }
    int m = table.labels().length;
    int[][] rows = table.relabelled().rows();
    boolean stacked = table.height() > n;
    int[][] cells =
        IntStream.range(0, Math.max(table.height(), table.width()) / n)
            .mapToObj(
                k ->
                    IntStream.range(0, n * n)
                        .map(
                            at ->
                                stacked
                                    ? rows[k * n + at / n][at % n]
                                    : rows[at / n][k * n + at % n])
                        .toArray())
            .toArray(int[][]::new);
    for (int k = 0; k < cells.length; k++) {
      for (int line = 0; line < 2 * n; line++) {
        int[] square = cells[k];
        int first = line < n ? line * n : line - n;
        int step = line < n ? 1 : n;
        if (!PairCounts.isBalanced(
            IntStream.range(0, n).map(i -> square[first + i * step]).toArray(), m)) {
          throw table.isNot(
              what,
              (line < n ? "row " : "column ")
                  + (line % n + 1)
                  + " of square "
                  + (k + 1)
                  + " does not hold the "
                  + m
                  + " symbols equally often");
        }
      }
    }
    PairCounts.requireOrthogonal(table, what, "squares", cells);
    return new Squares(cells.length, n, m) {
      @Override
      public IntBinaryOperator square(int index) {
        return (row, column) -> cells[index][row * n + column];
      }
    };
  }

  /**
   * Replaces the symbols of each square by each factor of an orthogonal array that has a run for
   * each symbol (after Huczynska and Mullen, Proposition 4.3).
   */
  public static Squares substituted(Squares squares, OrthogonalArray substitutions) {
    if (substitutions.runs() != squares.symbols()) {
      throw new InputException(
          "the squares have "
              + squares.symbols()
              + " symbols, so the substitutions need as many runs, not "
              + substitutions.runs());
    }
    int factors = substitutions.factors();
    return new Squares((long) squares.count() * factors, squares.order(), substitutions.levels()) {
      @Override
      public IntBinaryOperator square(int index) {
        IntBinaryOperator square = squares.square(index / factors);
        int[] image = substitutions.factor(index % factors);
        return (row, column) -> image[square.applyAsInt(row, column)];
      }
    };
  }

  /**
   * A row for each cell, with a column for each square, has more symbols than stacked squares of
   * that width could.
   */
  private static UserMatrix stackedIfByCells(UserMatrix table) {
    int n = (int) Math.round(Math.sqrt(table.height()));
    if (n * n != table.height() || table.width() >= n || table.labels().length != n) {
      return table;
    }
    int[][] squares = table.transposed().rows();
    return new UserMatrix(
        table.name(),
        IntStream.range(0, n * squares.length)
            .mapToObj(row -> Arrays.copyOfRange(squares[row / n], row % n * n, (row % n + 1) * n))
            .toArray(int[][]::new),
        table.spellings(),
        table.doubt());
  }
}

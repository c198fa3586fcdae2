package fpa.design;

import fpa.array.Shape;
import fpa.array.UserMatrix;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.field.Field;
import fpa.field.PrimePower;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * A matrix over a group in which the difference of any two rows shows every element equally often.
 */
@Internal
public final class DifferenceMatrix implements Serializable {
  private interface Operation extends IntBinaryOperator, Serializable {}

  private final int rows;
  private final int columns;
  private final int order;
  private final Operation add;
  private final Operation entry;

  private DifferenceMatrix(int rows, int columns, int order, Operation add, Operation entry) {
    this.rows = rows;
    this.columns = columns;
    this.order = order;
    this.add = add;
    this.entry = entry;
  }

  /** A square matrix over the additive group of GF(q), of size p^j ≥ q or 2q^j. */
  public static DifferenceMatrix of(Field field, int size) {
    int q = field.order();
    InputException.inRange("the size of the matrix", size, q, Shape.MAX_LENGTH);
    if (PrimePower.of(size).filter(power -> power.prime() == field.characteristic()).isPresent()) {
      // Keeping the low digits of a product is a homomorphism onto the smaller group.
      Field large = Field.of(size);
      return new DifferenceMatrix(size, size, q, field::add, (x, y) -> large.multiply(x, y) % q);
    }
    if (size == 2 * q) {
      return quadratic(field);
    }
    if (size % (2 * q) != 0 || size / q % q != 0) {
      throw new InputException(
          "there is no construction here of a difference matrix of size "
              + size
              + " over "
              + field
              + ": the size is a power of "
              + field.characteristic()
              + ", or twice a power of "
              + q);
    }
    DifferenceMatrix smaller = of(field, size / q);
    return new DifferenceMatrix(
        size,
        size,
        q,
        field::add,
        (x, y) -> field.add(smaller.entry.applyAsInt(x / q, y / q), field.multiply(x % q, y % q)));
  }

  /**
   * Size 2q for odd q. Between a row of the top half and one of the bottom, the left columns give a
   * constant plus each square and the right ones the same constant plus each non-square.
   */
  private static DifferenceMatrix quadratic(Field f) {
    int q = f.order();
    int nonSquare = f.generator();
    int quarter = f.inverse(f.multiply(2, 2));
    return new DifferenceMatrix(
        2 * q,
        2 * q,
        q,
        f::add,
        (row, column) -> {
          int x = row % q;
          int y = column % q;
          int square = f.multiply(quarter, f.multiply(x, x));
          if (row < q) {
            return f.add(f.multiply(x, y), column < q ? square : f.multiply(nonSquare, square));
          }
          int value = f.subtract(f.multiply(y, f.subtract(x, y)), square);
          return column < q ? value : f.multiply(value, f.inverse(nonSquare));
        });
  }

  /** Checks a matrix over the additive group of a field. */
  public static DifferenceMatrix checked(UserMatrix table, Field field) {
    return checked(table.over(field), field.order(), field::add, field::subtract);
  }

  /** Checks a matrix over the integers modulo s. */
  public static DifferenceMatrix checked(UserMatrix table, int s) {
    InputException.inRange("the modulus", s, 2, Shape.MAX_LENGTH);
    return checked(table.modulo(s), s, (a, b) -> (a + b) % s, (a, b) -> Math.floorMod(a - b, s));
  }

  private static DifferenceMatrix checked(
      UserMatrix table, int order, Operation add, Operation subtract) {
    String what = "a difference matrix";
    int[][] rows = table.rows();
    Arrays.stream(table.labels())
        .forEach(
            label -> InputException.inRange("an entry of " + table.name(), label, 0, order - 1));
    table.requireCheckable(table.height(), 4L * table.width());
    if (table.width() % order != 0) {
      throw table.isNot(what, order + " does not divide its " + table.width() + " columns");
    }
    int[] difference = new int[table.width()];
    for (int j = 0; j < rows.length; j++) {
      for (int i = 0; i < j; i++) {
        for (int c = 0; c < difference.length; c++) {
          difference[c] = subtract.applyAsInt(rows[i][c], rows[j][c]);
        }
        if (!PairCounts.isBalanced(difference, order)) {
          throw table.isNot(
              what,
              "the difference of rows "
                  + (i + 1)
                  + " and "
                  + (j + 1)
                  + " does not show each element equally often");
        }
      }
    }
    return new DifferenceMatrix(rows.length, table.width(), order, add, (x, y) -> rows[x][y]);
  }

  /** Adds each group element to each column. One more factor depends on the column alone. */
  public OrthogonalArray developed() {
    int s = order;
    int runs = columns;
    return developed(
        new OrthogonalArray(
            columns, 1, s, factor -> IntStream.range(0, runs).map(column -> column % s).toArray()));
  }

  private OrthogonalArray developed(OrthogonalArray onColumns) {
    return new OrthogonalArray(
        (long) columns * order,
        rows + onColumns.factors(),
        order,
        factor -> {
          int[] extra = factor < rows ? new int[0] : onColumns.factor(factor - rows);
          return IntStream.range(0, columns * order)
              .map(
                  run ->
                      factor < rows
                          ? add.applyAsInt(entry.applyAsInt(factor, run / order), run % order)
                          : extra[run / order])
              .toArray();
        });
  }

  /** The array of Addelman and Kempthorne's size: 2q^k runs and 2(q^k − 1)/(q − 1) − 1 factors. */
  public static OrthogonalArray addelmanKempthorne(Field field, int k) {
    InputException.inRange("k", k, 2, 16);
    DifferenceMatrix matrix = of(field, 2 * new LinearSpace(field, k).size() / field.order());
    return k == 2 ? matrix.developed() : matrix.developed(addelmanKempthorne(field, k - 1));
  }
}

package fpa.design;

import fpa.array.Composition;
import fpa.array.UserMatrix;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Lazy;
import fpa.field.Field;
import fpa.field.PrimePower;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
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
  private final AbelianGroup group;
  private final Operation entry;

  private DifferenceMatrix(int rows, int columns, AbelianGroup group, Operation entry) {
    this.rows = rows;
    this.columns = columns;
    this.order = group.order();
    this.group = group;
    this.entry = entry;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public AbelianGroup group() {
    return group;
  }

  /** A row less the first, plus a constant. */
  public void translate(int row, int constant, int[] entries) {
    Arrays.setAll(
        entries,
        column ->
            group.add(
                group.subtract(entry.applyAsInt(row, column), entry.applyAsInt(0, column)),
                constant));
  }

  /** Its image over a quotient group. */
  public DifferenceMatrix onto(int symbols) {
    if (symbols < 2 || order % symbols != 0) {
      throw new InputException(
          "symbols = " + symbols + " must be at least 2 and divide the group's order " + order);
    }
    AbelianGroup quotient = group.quotient(symbols);
    return new DifferenceMatrix(
        rows,
        columns,
        quotient.trimmed(),
        (x, y) -> group.project(entry.applyAsInt(x, y), quotient));
  }

  /** Each entry of this matrix, added to a copy of the other. */
  public DifferenceMatrix kroneckerSum(DifferenceMatrix other) {
    if (!group.equals(other.group)) {
      throw new InputException(
          "the matrices must be over one group, and have the moduli "
              + group.moduli()
              + " and "
              + other.group.moduli());
    }
    int width =
        InputException.inRange(
            "the number of columns", (long) columns * other.columns, 1, Composition.MAX_LENGTH);
    return new DifferenceMatrix(
        rows * other.rows,
        width,
        group,
        (x, y) ->
            group.add(
                entry.applyAsInt(x / other.rows, y / other.columns),
                other.entry.applyAsInt(x % other.rows, y % other.columns)));
  }

  /** A stored matrix, which is checked when an entry is first needed. */
  public static DifferenceMatrix stored(int n, int order) {
    StoredMatrix stored =
        StoredMatrix.DIFFERENCES.stream()
            .filter(each -> each.n() == n && each.group().order() == order)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "no such matrix is stored; (n, symbols) may be "
                            + StoredMatrix.DIFFERENCES.stream()
                                .map(each -> "(" + each.n() + ", " + each.group().order() + ")")
                                .collect(Collectors.joining(", "))));
    Lazy<DifferenceMatrix> checked =
        new Lazy<>(
            () -> checked(new UserMatrix("the stored matrix", stored.rows()), stored.group()));
    return new DifferenceMatrix(
        stored.height(), n, stored.group(), (x, y) -> checked.get().entry.applyAsInt(x, y));
  }

  /** A square matrix over the additive group of GF(q), of size p^j ≥ q or 2q^j. */
  public static DifferenceMatrix of(Field field, int size) {
    int q = field.order();
    InputException.inRange("the size of the matrix", size, q, Composition.MAX_LENGTH);
    if (PrimePower.of(size).filter(power -> power.prime() == field.characteristic()).isPresent()) {
      // Keeping the low digits of a product is a homomorphism onto the smaller group.
      Field large = Field.of(size);
      return new DifferenceMatrix(
          size, size, AbelianGroup.of(field), (x, y) -> large.multiply(x, y) % q);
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
        AbelianGroup.of(field),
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
        AbelianGroup.of(f),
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
    return checked(table.over(field), AbelianGroup.of(field));
  }

  /** Checks a matrix over the integers modulo s. */
  public static DifferenceMatrix checked(UserMatrix table, int s) {
    InputException.inRange("the modulus", s, 2, Composition.MAX_LENGTH);
    return checked(table.modulo(s), new AbelianGroup(List.of(s)));
  }

  private static DifferenceMatrix checked(UserMatrix table, AbelianGroup group) {
    int order = group.order();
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
          difference[c] = group.subtract(rows[i][c], rows[j][c]);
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
    return new DifferenceMatrix(rows.length, table.width(), group, (x, y) -> rows[x][y]);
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
                          ? group.add(entry.applyAsInt(factor, run / order), run % order)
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

package fpa.design;

import fpa.array.Composition;
import fpa.array.RowBlock;
import fpa.array.UserMatrix;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.field.Field;
import fpa.field.PrimePower;
import java.io.Serializable;
import java.util.Optional;

/** A normalized Hadamard matrix: its first row and column are positive. */
@Internal
public final class Hadamard implements Serializable {
  /** A matrix of signs, true for −1. */
  interface Signs extends Serializable {
    boolean at(int row, int column);
  }

  private final int order;
  private final Signs signs;

  private Hadamard(int order, Signs signs) {
    this.order = order;
    this.signs = signs;
  }

  public int order() {
    return order;
  }

  public boolean isNegative(int row, int column) {
    return signs.at(row, column) ^ signs.at(row, 0) ^ signs.at(0, column) ^ signs.at(0, 0);
  }

  /** The built-in matrix of order n. */
  public static Hadamard of(int n) {
    InputException.inRange("the order of a Hadamard matrix", n, 1, Composition.MAX_LENGTH);
    if (n > 2 && n % 4 != 0) {
      throw new InputException(
          "a Hadamard matrix of order "
              + n
              + " cannot exist: the order must be 1, 2 or a multiple of 4");
    }
    return find(n)
        .orElseThrow(
            () ->
                new InputException(
                    "there is no construction here for a Hadamard matrix of order "
                        + n
                        + "; one may exist, and a recipe can take it from a file"));
  }

  /** Recipes depend on the order of these attempts, so a new one may only follow them all. */
  public static Optional<Hadamard> find(int n) {
    return signs(n).map(signs -> new Hadamard(n, signs));
  }

  private static Optional<Signs> signs(int n) {
    if (Integer.bitCount(n) == 1) {
      return Optional.of((row, column) -> Integer.bitCount(row & column) % 2 == 1);
    }
    if (n % 4 != 0) {
      return Optional.empty();
    }
    if (PrimePower.of(n - 1).isPresent()) {
      return Optional.of(Paley.first(Field.of(n - 1)));
    }
    if (n % 8 == 4 && PrimePower.of(n / 2 - 1).isPresent()) {
      return Optional.of(Paley.second(Field.of(n / 2 - 1)));
    }
    return Williamson.of(n / 4).or(() -> kronecker(n));
  }

  private static Optional<Signs> kronecker(int n) {
    for (int a = 2; a * a <= n; a += 2) {
      int b = n / a;
      Optional<Signs> outer = n % a == 0 ? signs(a) : Optional.empty();
      Optional<Signs> inner = outer.flatMap(found -> signs(b));
      if (inner.isPresent()) {
        Signs x = outer.orElseThrow();
        Signs y = inner.get();
        return Optional.of((row, column) -> x.at(row / b, column / b) ^ y.at(row % b, column % b));
      }
    }
    return Optional.empty();
  }

  /** Checks a square table of two labels, such as ±1 or 0 and 1. */
  public static Hadamard checked(UserMatrix table) {
    String what = "a Hadamard matrix";
    int n = table.height();
    if (table.width() != n) {
      throw table.isNot(what, "it has " + n + " rows of " + table.width() + " entries");
    }
    if (table.labels().length > 2) {
      throw table.isNot(what, "it holds " + table.labels().length + " different symbols");
    }
    int[][] rows = table.relabelled().rows();
    RowBlock block = new RowBlock(n, 2);
    for (int j = 0; j < n; j++) {
      block.add(rows[j]);
      for (int i = 0; i < j; i++) {
        int distance = block.distance(i, block, j);
        if (2 * distance != n) {
          throw table.isNot(
              what,
              "rows "
                  + (i + 1)
                  + " and "
                  + (j + 1)
                  + " differ in "
                  + distance
                  + " of "
                  + n
                  + " places, so they are not orthogonal");
        }
      }
    }
    return new Hadamard(n, (row, column) -> rows[row][column] == 1);
  }
}

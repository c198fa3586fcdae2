package fpa.design;

import fpa.field.Field;

/** Paley's two Hadamard matrices, from the quadratic character of GF(q). Index q is ∞. */
final class Paley {
  private Paley() {}

  /** Order q + 1, for q ≡ 3 mod 4: the identity plus a skew conference matrix. */
  static Hadamard.Signs first(Field field) {
    int q = field.order();
    return (row, column) ->
        row != column && row != q && (column == q || isNonSquare(field, row, column));
  }

  /**
   * Order 2(q + 1), for q ≡ 1 mod 4: each entry of a symmetric conference matrix becomes a 2 by 2
   * block.
   */
  static Hadamard.Signs second(Field field) {
    int q = field.order();
    return (row, column) -> {
      int x = row / 2;
      int y = column / 2;
      if (x == y) {
        return row % 2 + column % 2 > 0;
      }
      return (x != q && y != q && isNonSquare(field, x, y)) ^ (row % 2 + column % 2 == 2);
    };
  }

  private static boolean isNonSquare(Field field, int x, int y) {
    return field.power(field.subtract(y, x), field.order() / 2) != 1;
  }
}

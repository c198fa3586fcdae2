package fpa.design;

import fpa.core.Internal;
import fpa.field.Field;
import java.util.function.IntBinaryOperator;

/**
 * The complete set of (q^i − 1)²/(q − 1) frequency squares of order q^i: the forms a·row + b·column
 * with a and b nonzero, up to a common multiple (after Huczynska and Mullen, Theorem 3.2).
 */
@Internal
public final class LinearMofs extends Squares {
  private final LinearSpace space;

  private LinearMofs(LinearSpace space) {
    super(space.directions() * (space.size() - 1L), space.size(), space.field().order());
    this.space = space;
  }

  public static Squares of(Field field, int i) {
    return i == 1 ? new Mols(field.order()) : new LinearMofs(new LinearSpace(field, i));
  }

  @Override
  public IntBinaryOperator square(int index) {
    int[] ofRow = space.products(1 + index % (order() - 1));
    int[] ofColumn = space.products(space.direction(index / (order() - 1)));
    return (row, column) -> space.field().add(ofRow[row], ofColumn[column]);
  }
}

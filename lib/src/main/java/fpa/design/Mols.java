package fpa.design;

import fpa.array.Composition;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.field.Field;
import fpa.field.PrimePower;
import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * Orthogonal Latin squares of order n: a·row + column for a = 1, 2, … over GF(n), or MacNeish's
 * product of these over the prime powers of n.
 */
@Internal
public final class Mols extends Squares {
  private final List<Field> fields;

  public Mols(int n) {
    super(
        howMany(
            InputException.inRange("the order of a Latin square", n, 2, Composition.MAX_LENGTH)),
        n,
        n);
    this.fields = PrimePower.factor(n).stream().map(factor -> Field.of(factor.value())).toList();
  }

  private static int howMany(int n) {
    return PrimePower.factor(n).stream().mapToInt(PrimePower::value).min().orElseThrow() - 1;
  }

  @Override
  public IntBinaryOperator square(int index) {
    return (row, column) -> combine(index + 1, false, row, column);
  }

  @Override
  public void columnsOf(int index, int symbol, int[] columns) {
    for (int row = 0; row < order(); row++) {
      columns[row] = combine(index + 1, true, row, symbol);
    }
  }

  /** y ± a·x, digit by digit. */
  private int combine(int a, boolean subtract, int x, int y) {
    int result = 0;
    int unit = 1;
    for (Field field : fields) {
      int q = field.order();
      result +=
          unit
              * field.add(
                  field.multiply(subtract ? field.negate(a) : a, x / unit % q), y / unit % q);
      unit *= q;
    }
    return result;
  }
}

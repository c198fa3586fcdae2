package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;
import static fpa.construct.builtin.Parameters.LAMBDA;
import static fpa.construct.builtin.Parameters.N;

import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.construct.signature.Construction;
import fpa.core.InputException;
import fpa.core.Internal;
import java.util.Arrays;

/**
 * Deletes the last places of every row, and repairs it: from the left, a copy of a symbol that the
 * new shape has no room for becomes the least symbol that is short. With no place deleted, this
 * merges the last symbols into the others.
 */
@Internal
public final class Puncture extends FrequencyArray {
  static final Construction PUNCTURE =
      Construction.array("puncture")
          .form(ARRAY, N, LAMBDA)
          .summary("Every row cut to length N and repaired to frequency L, at a smaller distance.")
          .example("puncture(pgl(q=7),n=7,lambda=1)")
          .builds(given -> new Puncture(given.get(ARRAY), Parameters.shape(given)));

  private final FrequencyArray inner;

  Puncture(FrequencyArray inner, Shape target) {
    super(target, inner.size(), inner.distance() - loss(inner.shape(), target));
    if (target.n() > inner.shape().n() || inner.distance() <= loss(inner.shape(), target)) {
      throw new InputException(
          target.n() > inner.shape().n()
              ? "the new rows must be no longer than the old"
              : "the distance of "
                  + inner.distance()
                  + " may fall by "
                  + loss(inner.shape(), target)
                  + ", so rows could become equal");
    }
    this.inner = inner;
  }

  /** The deleted places, and the repairs in each of two rows. */
  public static int loss(Shape from, Shape target) {
    int shared = Math.min(from.symbols(), target.symbols());
    int surplus = from.n() - shared * Math.min(from.lambda(), target.lambda());
    // If every symbol is in surplus, the first deleted place takes a copy that had to go.
    return from.n()
        - target.n()
        + 2 * (target.n() < from.n() && target.lambda() < from.lambda() ? surplus - 1 : surplus);
  }

  @Override
  public RowReader reader() {
    RowReader reader = inner.reader();
    int[] whole = new int[inner.shape().n()];
    int[] room = new int[shape().symbols()];
    return (index, row) -> {
      reader.read(index, whole);
      Arrays.fill(room, shape().lambda());
      for (int place = 0; place < row.length; place++) {
        row[place] = whole[place] < room.length && room[whole[place]]-- > 0 ? whole[place] : -1;
      }
      for (int place = 0, symbol = 0; place < row.length; place++) {
        while (row[place] < 0) {
          if (room[symbol]-- > 0) {
            row[place] = symbol;
          } else {
            symbol++;
          }
        }
      }
    };
  }
}

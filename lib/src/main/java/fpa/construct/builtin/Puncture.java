package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;
import static fpa.construct.builtin.Parameters.COUNTS;
import static fpa.construct.builtin.Parameters.LAMBDA;
import static fpa.construct.builtin.Parameters.N;
import static fpa.construct.builtin.Parameters.WEIGHT;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.core.InputException;
import fpa.core.Internal;

/**
 * Deletes the last places of every row, and repairs it: from the left, a copy of a symbol that the
 * new composition has no room for becomes the least symbol that is short. With no place deleted,
 * this merges the last symbols into the others.
 */
@Internal
public final class Puncture extends FrequencyArray {
  static final Construction PUNCTURE =
      Construction.array("puncture")
          .form(ARRAY, N, LAMBDA)
          .form(ARRAY, N, WEIGHT)
          .form(ARRAY, COUNTS)
          .summary("Every row cut to length N and repaired to these counts, at a smaller distance.")
          .example("puncture(pgl(q=7),n=7,lambda=1)")
          .builds(given -> new Puncture(given.get(ARRAY), Parameters.composition(given)));

  private final FrequencyArray inner;

  Puncture(FrequencyArray inner, Composition target) {
    super(target, inner.size(), inner.distance() - loss(inner.composition(), target));
    if (target.n() > inner.composition().n()
        || inner.distance() <= loss(inner.composition(), target)) {
      throw new InputException(
          target.n() > inner.composition().n()
              ? "the new rows must be no longer than the old"
              : "the distance of "
                  + inner.distance()
                  + " may fall by "
                  + loss(inner.composition(), target)
                  + ", so rows could become equal");
    }
    this.inner = inner;
  }

  /** The deleted places, and the repairs in each of two rows. */
  public static int loss(Composition from, Composition target) {
    int surplus = from.n() - from.shared(target);
    boolean everywhere = target.n() < from.n();
    for (int symbol = 0;
        everywhere && symbol < Math.min(from.symbols(), target.symbols());
        symbol++) {
      everywhere = target.count(symbol) < from.count(symbol);
    }
    // If every symbol is in surplus, the first deleted place takes a copy that had to go.
    return from.n() - target.n() + 2 * (everywhere ? surplus - 1 : surplus);
  }

  @Override
  public RowReader reader() {
    RowReader reader = inner.reader();
    int[] whole = new int[inner.composition().n()];
    int[] counts = composition().counts();
    int[] room = new int[counts.length];
    return (index, row) -> {
      reader.read(index, whole);
      System.arraycopy(counts, 0, room, 0, room.length);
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

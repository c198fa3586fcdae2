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
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Johnson's recursion, read backwards. For each copy of a symbol that must go, lowest symbol first,
 * keep the rows that hold it at its commonest place, and delete that place. The distance stays.
 */
@Internal
public final class Shortening extends FrequencyArray {
  static final Construction SHORTEN =
      Construction.array("shorten")
          .form(ARRAY, N, LAMBDA)
          .form(ARRAY, N, WEIGHT)
          .form(ARRAY, COUNTS)
          .summary(
              "The rows that agree in some places, without those places, at the same distance.")
          .example("shorten(steiner(n=12),n=10,lambda=5)")
          .builds(
              given ->
                  new Shortening(
                      given.get(ARRAY),
                      Parameters.composition(given),
                      given.context().rowsWanted()));

  /** The most rows to count through. */
  public static final int MAX_ROWS = 1 << 22;

  private final FrequencyArray inner;
  private final BitSet deleted = new BitSet();
  private int[] kept = new int[0];

  Shortening(FrequencyArray inner, Composition target, boolean rowsWanted) {
    super(target, size(inner.composition(), inner.size(), target), inner.distance());
    this.inner = inner;
    int rows =
        InputException.inRange(
            "the number of rows to shorten", Counting.saturated(inner.size()), 1, MAX_ROWS);
    if (rowsWanted) {
      kept = IntStream.range(0, rows).toArray();
      forEachDeletion(inner.composition(), target, (symbol, copies) -> delete(symbol));
    }
  }

  public static boolean reaches(Composition from, Composition target) {
    return target.n() < from.n() && from.shared(target) == target.n();
  }

  /** Some place holds at least its share of the copies of a symbol. */
  public static BigInteger size(Composition from, BigInteger rows, Composition target) {
    if (!reaches(from, target)) {
      throw new InputException("the new rows must be shorter, with no more of any symbol");
    }
    long[] size = {Math.min(MAX_ROWS, Counting.saturated(rows))};
    int[] places = {from.n()};
    forEachDeletion(
        from,
        target,
        (symbol, copies) -> size[0] = Counting.ceilDiv(size[0] * copies, places[0]--));
    return BigInteger.valueOf(size[0]);
  }

  private static void forEachDeletion(
      Composition from, Composition target, BiConsumer<Integer, Integer> action) {
    for (int symbol = 0; symbol < from.symbols(); symbol++) {
      for (int copies = from.count(symbol);
          copies > (symbol < target.symbols() ? target.count(symbol) : 0);
          copies--) {
        action.accept(symbol, copies);
      }
    }
  }

  private void delete(int symbol) {
    RowReader reader = inner.reader();
    int[] row = new int[inner.composition().n()];
    int[] holding = new int[row.length];
    for (int index : kept) {
      reader.read(index, row);
      for (int place = 0; place < row.length; place++) {
        holding[place] += row[place] == symbol && !deleted.get(place) ? 1 : 0;
      }
    }
    int commonest =
        IntStream.range(0, row.length)
            .reduce((a, b) -> holding[b] > holding[a] ? b : a)
            .orElseThrow();
    deleted.set(commonest);
    kept =
        Arrays.stream(kept)
            .filter(
                index -> {
                  reader.read(index, row);
                  return row[commonest] == symbol;
                })
            .toArray();
  }

  @Override
  public RowReader reader() {
    RowReader reader = inner.reader();
    int[] whole = new int[inner.composition().n()];
    int[] places = IntStream.range(0, whole.length).filter(place -> !deleted.get(place)).toArray();
    return (index, row) -> {
      reader.read(kept[(int) index], whole);
      Arrays.setAll(row, i -> whole[places[i]]);
    };
  }
}

package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;
import static fpa.construct.builtin.Parameters.COUNTS;
import static fpa.construct.builtin.Parameters.LAMBDA;
import static fpa.construct.builtin.Parameters.N;
import static fpa.construct.builtin.Parameters.SYMBOLS;
import static fpa.construct.builtin.Parameters.WEIGHT;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.core.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Appends one ending to every row: λ copies of each new symbol (Theorem 2.5(iii)), or any others.
 */
final class Extension extends FrequencyArray {
  static final Construction EXTEND =
      Construction.array("extend")
          .form(ARRAY, SYMBOLS)
          .theorem("2.5(iii)")
          .summary("Appends S new symbols (default 1) to every row.")
          .example("extend(hadamard(n=8))")
          .builds(given -> withSymbols(given.get(ARRAY), given.get(SYMBOLS, 1)));

  static final Construction PAD =
      Construction.array("pad")
          .form(ARRAY, LAMBDA)
          .summary("Appends each symbol to every row until it has frequency L.")
          .example("pad(hadamard(n=8),lambda=5)")
          .builds(given -> withFrequency(given.get(ARRAY), given.get(LAMBDA)));

  static final Construction LENGTHEN =
      Construction.array("lengthen")
          .form(ARRAY, N, LAMBDA)
          .form(ARRAY, N, WEIGHT)
          .form(ARRAY, COUNTS)
          .summary("Appends the same symbols to every row, until it has these counts.")
          .example("lengthen(hadamard(n=8),n=10,weight=4)")
          .builds(given -> inTurn(given.get(ARRAY), Parameters.composition(given)));

  private final FrequencyArray inner;
  private final int[] ending;

  private Extension(FrequencyArray inner, Composition longer, int[] ending) {
    super(longer, inner.size(), inner.distance());
    this.inner = inner;
    this.ending = ending;
  }

  private static Extension withSymbols(FrequencyArray inner, int symbols) {
    int n = inner.composition().n();
    int lambda = inner.composition().lambda();
    Composition longer =
        CombinedArrays.composition(
            n
                + (long) InputException.inRange("symbols", symbols, 1, Composition.MAX_LENGTH)
                    * lambda,
            lambda);
    return new Extension(inner, longer, Arrays.copyOfRange(longer.firstWord(), n, longer.n()));
  }

  private static Extension withFrequency(FrequencyArray inner, int lambda) {
    return inTurn(
        inner,
        CombinedArrays.composition(
            (long) inner.composition().symbols()
                * InputException.inRange(
                    "lambda", lambda, inner.composition().most(), Composition.MAX_LENGTH),
            lambda));
  }

  /** The symbols that are short, over and over. */
  private static Extension inTurn(FrequencyArray inner, Composition longer) {
    Composition from = inner.composition();
    int m = longer.symbols();
    if (from.shared(longer) < from.n()) {
      throw new InputException("the counts " + longer + " do not hold the array's " + from);
    }
    return new Extension(
        inner,
        longer,
        IntStream.range(0, m)
            .boxed()
            .flatMapToLong(
                symbol ->
                    LongStream.range(
                            symbol < from.symbols() ? from.count(symbol) : 0, longer.count(symbol))
                        .map(copy -> copy * m + symbol))
            .sorted()
            .mapToInt(key -> (int) (key % m))
            .toArray());
  }

  private int appended(int place) {
    return ending[place - inner.composition().n()];
  }

  @Override
  public Parts parts() {
    return inner.parts();
  }

  @Override
  public RowReader reader() {
    CombinedArrays.Reader reader = new CombinedArrays.Reader(List.of(inner));
    return (index, row) -> {
      int[] start = reader.row(0, index);
      System.arraycopy(start, 0, row, 0, start.length);
      for (int place = start.length; place < row.length; place++) {
        row[place] = appended(place);
      }
    };
  }

  @Override
  public Optional<RowLocator> locator() {
    return inner.locator().map(start -> start.followedBy(inner.composition().n(), this::appended));
  }
}

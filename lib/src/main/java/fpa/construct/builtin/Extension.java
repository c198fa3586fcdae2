package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;
import static fpa.construct.builtin.Parameters.LAMBDA;
import static fpa.construct.builtin.Parameters.SYMBOLS;

import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.construct.signature.Construction;
import fpa.core.InputException;
import java.util.List;
import java.util.Optional;

/**
 * Appends one ending to every row: λ copies of each new symbol (Theorem 2.5(iii)), or 0…m − 1 over
 * and over.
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

  private final FrequencyArray inner;

  private Extension(FrequencyArray inner, long n, int lambda) {
    super(CombinedArrays.shape(n, lambda), inner.size(), inner.distance());
    this.inner = inner;
  }

  private static Extension withSymbols(FrequencyArray inner, int symbols) {
    int lambda = inner.shape().lambda();
    return new Extension(
        inner,
        inner.shape().n()
            + (long) InputException.inRange("symbols", symbols, 1, Shape.MAX_LENGTH) * lambda,
        lambda);
  }

  private static Extension withFrequency(FrequencyArray inner, int lambda) {
    return new Extension(
        inner,
        (long) inner.shape().symbols()
            * InputException.inRange("lambda", lambda, inner.shape().lambda(), Shape.MAX_LENGTH),
        lambda);
  }

  private int appended(int place) {
    return shape().symbols() > inner.shape().symbols()
        ? place / shape().lambda()
        : place % shape().symbols();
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
    return inner.locator().map(start -> start.followedBy(inner.shape().n(), this::appended));
  }
}

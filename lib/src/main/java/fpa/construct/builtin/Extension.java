package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;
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

/** Appends λ copies of each of some new symbols to every row (Theorem 2.5(iii)). */
final class Extension extends FrequencyArray {
  static final Construction EXTEND =
      Construction.array("extend")
          .form(ARRAY, SYMBOLS)
          .theorem("2.5(iii)")
          .summary("Appends S new symbols (default 1) to every row.")
          .example("extend(hadamard(n=8))")
          .builds(given -> new Extension(given.get(ARRAY), given.get(SYMBOLS, 1)));

  private final FrequencyArray inner;

  Extension(FrequencyArray inner, int symbols) {
    super(
        CombinedArrays.shape(
            inner.shape().n()
                + (long) InputException.inRange("symbols", symbols, 1, Shape.MAX_LENGTH)
                    * inner.shape().lambda(),
            inner.shape().lambda()),
        inner.size(),
        inner.distance());
    this.inner = inner;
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
        row[place] = place / shape().lambda();
      }
    };
  }

  @Override
  public Optional<RowLocator> locator() {
    return inner
        .locator()
        .map(start -> start.followedBy(inner.shape().n(), place -> place / shape().lambda()));
  }
}

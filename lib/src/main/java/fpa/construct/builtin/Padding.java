package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;
import static fpa.construct.builtin.Parameters.LAMBDA;

import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.construct.signature.Construction;
import fpa.core.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Appends 0…m − 1 to every row, as often as it takes to reach a larger frequency. */
final class Padding extends FrequencyArray {
  static final Construction PAD =
      Construction.array("pad")
          .form(ARRAY, LAMBDA)
          .summary("Appends each symbol to every row until it has frequency L.")
          .example("pad(hadamard(n=8),lambda=5)")
          .builds(given -> new Padding(given.get(ARRAY), given.get(LAMBDA)));

  private final FrequencyArray inner;

  private Padding(FrequencyArray inner, int lambda) {
    super(
        CombinedArrays.shape(
            (long) inner.shape().symbols()
                * InputException.inRange(
                    "lambda", lambda, inner.shape().lambda(), Shape.MAX_LENGTH),
            lambda),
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
      Arrays.setAll(row, place -> place < start.length ? start[place] : place % shape().symbols());
    };
  }

  @Override
  public Optional<RowLocator> locator() {
    return inner
        .locator()
        .map(start -> start.followedBy(inner.shape().n(), place -> place % shape().symbols()));
  }
}

package fpa.constructions;

import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.design.Packing;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/**
 * The rows of a {@link Selection}, side by side on the same symbols (Theorems 4.6, 4.8 and 4.9).
 */
final class Partwise extends FrequencyArray {
  private final List<FrequencyArray> arrays;
  private final Selection selection;

  private Partwise(List<FrequencyArray> arrays, Shape shape, Selection selection) {
    super(shape, selection.size(), selection.distance());
    this.arrays = arrays;
    this.selection = selection;
  }

  static Partwise of(List<FrequencyArray> arrays, Function<List<BigInteger>, Packing> packings) {
    return new Partwise(
        arrays, CombinedArrays.onSameSymbols(arrays), Selection.of(arrays, packings));
  }

  @Override
  public Parts parts() {
    return selection.parts();
  }

  @Override
  public RowReader reader() {
    CombinedArrays.Reader reader = new CombinedArrays.Reader(arrays);
    Packing.Codewords choices = selection.choices();
    long[] chosen = new long[arrays.size()];
    return (index, row) -> {
      choices.get(index, chosen);
      reader.concatenate(chosen, false, row);
    };
  }
}

package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAYS;
import static fpa.construct.builtin.Parameters.COPIES;

import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import java.util.Arrays;
import java.util.List;

/** Row i of each array, side by side: frequencies and distances add (Theorem 2.5(iv)). */
final class Juxtaposition extends FrequencyArray {
  static final Construction JUXTAPOSE =
      Construction.array("juxtapose")
          .form(ARRAYS, COPIES)
          .theorem("2.5(iv)")
          .summary("Row i of each array side by side; frequencies and distances add.")
          .example("juxtapose(hadamard(n=8),hadamard(n=12))")
          .builds(given -> new Juxtaposition(Parameters.arrays(given)));

  private final List<FrequencyArray> arrays;

  Juxtaposition(List<FrequencyArray> arrays) {
    super(
        CombinedArrays.onSameSymbols(arrays),
        CombinedArrays.leastSize(arrays),
        CombinedArrays.totalDistance(arrays));
    this.arrays = arrays;
  }

  @Override
  public RowReader reader() {
    CombinedArrays.Reader reader = new CombinedArrays.Reader(arrays);
    long[] chosen = new long[arrays.size()];
    return (index, row) -> {
      Arrays.fill(chosen, index);
      reader.concatenate(chosen, false, row);
    };
  }
}

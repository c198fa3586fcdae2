package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAYS;
import static fpa.construct.builtin.Parameters.COPIES;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.core.Internal;
import fpa.design.Packing;
import java.math.BigInteger;
import java.util.List;

/** Every choice of a row from each array, side by side on disjoint symbols (Proposition 4.5). */
@Internal
public final class Product extends FrequencyArray {
  static final Construction PRODUCT =
      Construction.array("product")
          .form(ARRAYS, COPIES)
          .theorem("4.5")
          .summary("Every choice of a row from each array, on disjoint symbols.")
          .example("product(hadamard(n=12),hadamard(n=12))")
          .builds(given -> Product.of(Parameters.arrays(given)));

  private final List<FrequencyArray> arrays;
  private final Packing choices;

  private Product(List<FrequencyArray> arrays, Composition composition, Packing choices) {
    // An array of one row never tells two rows apart.
    super(
        composition,
        choices.size(),
        arrays.stream()
            .filter(array -> !array.size().equals(BigInteger.ONE))
            .mapToInt(FrequencyArray::distance)
            .min()
            .orElse(composition.n()));
    this.arrays = arrays;
    this.choices = choices;
  }

  static Product of(List<FrequencyArray> arrays) {
    return new Product(
        arrays,
        CombinedArrays.onDisjointSymbols(arrays),
        Packing.of(arrays.stream().map(FrequencyArray::size).toList(), 1));
  }

  /** The last one's row changes fastest. */
  public List<FrequencyArray> factors() {
    return arrays;
  }

  @Override
  public RowReader reader() {
    CombinedArrays.Reader reader = new CombinedArrays.Reader(arrays);
    long[] chosen = new long[arrays.size()];
    return (index, row) -> {
      choices.words().get(index, chosen);
      reader.concatenate(chosen, true, row);
    };
  }
}

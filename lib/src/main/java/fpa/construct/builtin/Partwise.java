package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;
import static fpa.construct.builtin.Parameters.ARRAYS;
import static fpa.construct.builtin.Parameters.COPIES;
import static fpa.construct.builtin.Parameters.DISTANCE;
import static fpa.construct.builtin.Parameters.N;
import static fpa.construct.builtin.Parameters.PACKING;
import static fpa.construct.builtin.Parameters.SQUARES;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.array.UserMatrix;
import fpa.construct.signature.Argument;
import fpa.construct.signature.Arguments;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.core.InputException;
import fpa.design.Mols;
import fpa.design.Packing;
import fpa.design.Squares;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The rows of a {@link Selection}, side by side on the same symbols (Theorems 4.6, 4.8 and 4.9).
 */
final class Partwise extends FrequencyArray {
  private static final Parameter<Object> SQUARES_OR_ARRAY =
      new Parameter<>("", "A", Argument::input);

  static final Construction SEPARABLE =
      Construction.array("separable")
          .form(N)
          .form(SQUARES)
          .form(ARRAY)
          .theorem("4.6")
          .summary(
              "All pairs of rows from one part: r n^2 rows from r orthogonal Latin squares of order"
                  + " n.")
          .example("separable(n=4)")
          .offers(n -> n % 2 == 0 && n >= 6 ? List.of("separable(n=" + n / 2 + ")") : List.of())
          .builds(Partwise::separable);

  static final Construction PARTWISE =
      Construction.array("partwise")
          .form(ARRAYS, COPIES)
          .theorem("4.8")
          .summary(
              "For each j, every choice of a row from the j-th part of each array, on the same"
                  + " symbols.")
          .example("partwise(hadamard(n=4),copies=3)")
          .builds(given -> Partwise.of(Parameters.arrays(given), type -> Packing.of(type, 1)));

  static final Construction TRANSVERSAL =
      Construction.array("transversal")
          .form(ARRAYS, COPIES, DISTANCE, PACKING)
          .theorem("4.9")
          .summary(
              "The choices of partwise that form a transversal packing of distance D: a built-in"
                  + " one, or your own with letters from 0.")
          .example("transversal(mofs(q=4,i=1),copies=3,distance=2)")
          .builds(given -> Partwise.of(Parameters.arrays(given), Parameters.packings(given)));

  private final List<FrequencyArray> arrays;
  private final Selection selection;

  private Partwise(List<FrequencyArray> arrays, Composition composition, Selection selection) {
    super(composition, selection.size(), selection.distance());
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

  private static FrequencyArray separable(Arguments given) {
    Object input =
        given.has(SQUARES_OR_ARRAY) ? given.get(SQUARES_OR_ARRAY) : new Mols(given.get(N));
    if (input instanceof UserMatrix matrix) {
      input = Squares.checked(matrix);
    }
    if (input instanceof Squares squares) {
      input = new MofsRows(squares);
    }
    if (!(input instanceof FrequencyArray array)) {
      throw new InputException("the input must be squares or a separable array");
    }
    return Partwise.of(List.of(array, array), type -> Packing.of(type, 1));
  }

  @Override
  public Optional<RowLocator> locator() {
    int[] pattern =
        IntStream.range(0, arrays.size())
            .flatMap(i -> IntStream.range(0, arrays.get(i).composition().n()).map(place -> i))
            .toArray();
    return SelectionLocator.of(arrays, selection, false)
        .map(choices -> (masks, radius) -> choices.within(masks, pattern, radius));
  }
}

package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAYS;
import static fpa.construct.builtin.Parameters.COPIES;
import static fpa.construct.builtin.Parameters.DISTANCE;
import static fpa.construct.builtin.Parameters.OUTER;
import static fpa.construct.builtin.Parameters.PACKING;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.design.Packing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * For each word of an outer code and each choice of rows, writes the row of array i into the places
 * where the word has i, on disjoint symbols. Two words differ wherever they did before. This is
 * Theorem 4.4 when the choices are "row k of each", and the generalized partition construction when
 * they are a {@link Selection}.
 */
final class Interleaving extends FrequencyArray {
  static final Construction INTERLEAVE =
      Construction.array("interleave")
          .form(ARRAYS, COPIES, OUTER)
          .theorem("4.4")
          .summary(
              "Row i of each array, on disjoint symbols, in the places that each outer word gives"
                  + " it.")
          .example("interleave(all(n=4,lambda=2),copies=2,outer=hadamard(n=8))")
          .builds(given -> Interleaving.inStep(Parameters.arrays(given), given.get(OUTER)));

  static final Construction PARTITION =
      Construction.array("partition")
          .form(ARRAYS, COPIES, OUTER, DISTANCE, PACKING)
          .theorem("after 4.9")
          .summary(
              "The choices of transversal, on disjoint symbols, in the places that each outer word"
                  + " gives them.")
          .example("partition(mofs(q=4,i=1),copies=2,outer=hadamard(n=8))")
          .builds(
              given ->
                  Interleaving.of(
                      Parameters.arrays(given), given.get(OUTER), Parameters.packings(given)));

  private final List<FrequencyArray> arrays;
  private final FrequencyArray outer;
  private final Selection selection;

  private Interleaving(
      List<FrequencyArray> arrays,
      Composition composition,
      FrequencyArray outer,
      Selection selection) {
    super(
        composition,
        outer.size().multiply(selection.size()),
        Math.min(
            apart(outer.size(), outer.distance()), apart(selection.size(), selection.distance())));
    int[] lengths = arrays.stream().mapToInt(array -> array.composition().n()).toArray();
    if (!Arrays.equals(lengths, outer.composition().counts())) {
      throw new InputException(
          "the outer words must hold their letters "
              + Arrays.toString(lengths)
              + " times, as the arrays are long, and hold them "
              + Arrays.toString(outer.composition().counts())
              + " times");
    }
    this.arrays = arrays;
    this.outer = outer;
    this.selection = selection;
  }

  static Interleaving of(
      List<FrequencyArray> arrays,
      FrequencyArray outer,
      Function<List<BigInteger>, Packing> packings) {
    return new Interleaving(
        arrays, CombinedArrays.onDisjointSymbols(arrays), outer, Selection.of(arrays, packings));
  }

  static Interleaving inStep(List<FrequencyArray> arrays, FrequencyArray outer) {
    return of(
        arrays.stream().<FrequencyArray>map(Repartitioned::whole).toList(),
        outer,
        Packing::repetition);
  }

  /** A single word or choice sets no limit. */
  private static int apart(BigInteger size, int distance) {
    return size.equals(BigInteger.ONE) ? Composition.MAX_LENGTH : distance;
  }

  @Override
  public Parts parts() {
    return Parts.equal(size(), selection.size(), Math.max(distance(), selection.distance()));
  }

  @Override
  public RowReader reader() {
    CombinedArrays.Reader reader = new CombinedArrays.Reader(arrays);
    RowReader words = outer.reader();
    Packing.Codewords choices = selection.choices();
    long perWord = Counting.saturated(selection.size());
    long[] chosen = new long[arrays.size()];
    int[] word = new int[composition().n()];
    long[] held = {-1};
    return (index, row) -> {
      if (held[0] != index / perWord) {
        held[0] = index / perWord;
        words.read(held[0], word);
      }
      choices.get(index % perWord, chosen);
      reader.scatter(chosen, word, row);
    };
  }

  /** A row misses wherever its outer word names an array that has no symbol in the mask. */
  @Override
  public Optional<RowLocator> locator() {
    int[] sizes = arrays.stream().mapToInt(array -> array.composition().symbols()).toArray();
    return outer
        .locator()
        .flatMap(
            words ->
                SelectionLocator.of(arrays, selection, true)
                    .map(
                        choices ->
                            (masks, radius) -> {
                              List<RowLocator.Located> found = new ArrayList<>();
                              for (RowLocator.Located word :
                                  words.within(CombinedArrays.joined(masks, sizes), radius)) {
                                BigInteger first =
                                    selection.size().multiply(BigInteger.valueOf(word.index()));
                                for (RowLocator.Located choice :
                                    choices.within(masks, word.row(), radius)) {
                                  long index =
                                      Counting.saturated(
                                          first.add(BigInteger.valueOf(choice.index())));
                                  if (index < RowLocator.MAX_INDEX) {
                                    found.add(new RowLocator.Located(index, choice.row()));
                                  }
                                }
                              }
                              return found;
                            }));
  }
}

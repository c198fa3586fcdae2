package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.D;
import static fpa.construct.builtin.Parameters.LAMBDA;
import static fpa.construct.builtin.Parameters.N;
import static fpa.construct.builtin.Parameters.Q;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.code.sums.Checksums;
import fpa.code.sums.LargestClass;
import fpa.construct.signature.Arguments;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Lazy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The first rows, in lexicographic order, of the first largest class of some {@link Checksums}. */
final class ChecksumRows extends FrequencyArray {
  private static final Parameter<Integer> WEIGHT = Parameter.number("weight");

  static final Construction CHECKSUM =
      Construction.array("checksum")
          .form(N, LAMBDA, D, Q)
          .summary(
              "An average share of the words, all with the same power sums over GF(q). Two symbols"
                  + " at distance 4 need no q.")
          .example("checksum(n=9,lambda=3,d=4,q=3)")
          .offers(ChecksumRows::offers)
          .builds(
              given -> {
                Shape shape = Parameters.shape(given);
                return new ChecksumRows(shape, share(OuterCode.uniform(shape), given));
              });

  static final Construction CONSTANTWEIGHT =
      Construction.ingredient("constantweight")
          .form(N, WEIGHT, D, Q)
          .summary(
              "CODE: the same for words that hold letter 0 in W places and letter 1 in the rest.")
          .example(
              "partition(all(n=2,lambda=2),hadamard(n=4),outer=constantweight(n=6,weight=2,d=3))")
          .builds(
              given -> {
                int n = InputException.inRange("n", given.get(N), 3, Shape.MAX_LENGTH);
                int weight = InputException.inRange("weight", given.get(WEIGHT), 1, n - 1);
                return share(new int[] {weight, n - weight}, given);
              });

  private final OuterCode words;

  private ChecksumRows(Shape shape, OuterCode words) {
    super(shape, words.size(), words.distance());
    this.words = words;
  }

  private static OuterCode share(int[] counts, Arguments given) {
    Checksums checksums =
        new Checksums(Arrays.stream(counts).sum(), counts.length, given.get(D), given.get(Q, 0));
    LargestClass.requireFit(counts, checksums.classes());
    Lazy<LargestClass> index =
        new Lazy<>(
            () ->
                new LargestClass(
                    counts,
                    checksums.classes().intValueExact(),
                    checksums.radix(),
                    checksums.terms()));
    BigInteger rows = checksums.share(Counting.multinomial(counts));
    return new OuterCode(
        counts,
        rows,
        Composition.reachedDistance(counts.length, checksums.d()),
        index::get,
        () -> Optional.of(LargestClass.locator(index).below(rows)));
  }

  @Override
  public RowReader reader() {
    return words.readers().get();
  }

  @Override
  public Optional<RowLocator> locator() {
    return words.locators().get();
  }

  private static List<String> offers(int n) {
    List<String> recipes = new ArrayList<>();
    for (Shape shape : Shape.ofLength(n)) {
      int[] counts = OuterCode.uniform(shape);
      for (Checksums checksums :
          LargestClass.fits(counts, BigInteger.ONE)
              ? Checksums.best(n, shape.symbols())
              : List.<Checksums>of()) {
        if (!LargestClass.fits(counts, checksums.classes())) {
          break;
        }
        recipes.add(
            "checksum(n=" + n + ",lambda=" + shape.lambda() + "," + checksums.arguments() + ")");
      }
    }
    return recipes;
  }
}

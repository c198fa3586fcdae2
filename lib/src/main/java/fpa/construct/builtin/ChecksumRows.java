package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.COUNTS;
import static fpa.construct.builtin.Parameters.D;
import static fpa.construct.builtin.Parameters.LAMBDA;
import static fpa.construct.builtin.Parameters.N;
import static fpa.construct.builtin.Parameters.Q;
import static fpa.construct.builtin.Parameters.WEIGHT;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.code.sums.Checksums;
import fpa.code.sums.LargestClass;
import fpa.construct.signature.Arguments;
import fpa.construct.signature.Construction;
import fpa.core.InputException;
import fpa.core.Lazy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The first rows, in lexicographic order, of the first largest class of some {@link Checksums}. */
final class ChecksumRows extends FrequencyArray {
  static final Construction CHECKSUM =
      Construction.array("checksum")
          .form(N, LAMBDA, D, Q)
          .form(N, WEIGHT, D, Q)
          .form(COUNTS, D, Q)
          .summary(
              "An average share of the words, all with the same power sums over GF(q). Two symbols"
                  + " at distance 4 need no q.")
          .example("checksum(n=9,lambda=3,d=4,q=3)")
          .offersForCounts(ChecksumRows::offers)
          .builds(given -> of(Parameters.composition(given), given));

  static final Construction CONSTANTWEIGHT =
      Construction.array("constantweight")
          .form(N, WEIGHT, D, Q)
          .summary("The same as checksum, but with symbol 0 in W places and symbol 1 in the rest.")
          .example(
              "partition(all(n=2,lambda=2),hadamard(n=4),outer=constantweight(n=6,weight=2,d=3))")
          .builds(
              given -> {
                int n = InputException.inRange("n", given.get(N), 3, Composition.MAX_LENGTH);
                int weight = InputException.inRange("weight", given.get(WEIGHT), 1, n - 1);
                return of(Composition.of(weight, n - weight), given);
              });

  private final Lazy<LargestClass> index;

  private ChecksumRows(Composition composition, Checksums checksums) {
    super(composition, checksums.share(composition.words()), checksums.d());
    index =
        new Lazy<>(
            () ->
                new LargestClass(
                    composition.counts(),
                    checksums.classes().intValueExact(),
                    checksums.radix(),
                    checksums.terms()));
  }

  private static ChecksumRows of(Composition composition, Arguments given) {
    Checksums checksums =
        new Checksums(composition.n(), composition.symbols(), given.get(D), given.get(Q, 0));
    LargestClass.requireFit(composition.counts(), checksums.classes());
    return new ChecksumRows(composition, checksums);
  }

  @Override
  public RowReader reader() {
    return index.get();
  }

  @Override
  public Optional<RowLocator> locator() {
    return Optional.of(LargestClass.locator(index).below(size()));
  }

  private static List<String> offers(Composition composition) {
    List<String> recipes = new ArrayList<>();
    int[] counts = composition.counts();
    for (Checksums checksums :
        LargestClass.fits(counts, BigInteger.ONE)
            ? Checksums.best(composition.n(), counts.length)
            : List.<Checksums>of()) {
      if (!LargestClass.fits(counts, checksums.classes())) {
        break;
      }
      recipes.add("checksum(" + composition.arguments() + "," + checksums.arguments() + ")");
    }
    return recipes;
  }
}

package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.COUNTS;
import static fpa.construct.builtin.Parameters.LAMBDA;
import static fpa.construct.builtin.Parameters.N;
import static fpa.construct.builtin.Parameters.WEIGHT;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Every word of a composition, in lexicographic order (Theorem 2.5(i)). */
@Internal
public final class AllWords extends FrequencyArray {
  static final Construction ALL =
      Construction.array("all")
          .form(N, LAMBDA)
          .form(N, WEIGHT)
          .form(COUNTS)
          .theorem("2.5(i)")
          .summary("Every word of these counts, in lexicographic order.")
          .example("all(n=6,lambda=2)")
          .offersForCounts(counts -> List.of("all(" + counts.arguments() + ")"))
          .builds(given -> new AllWords(Parameters.composition(given)));

  static final Construction WORDS =
      Construction.array("words")
          .form(COUNTS)
          .summary("The same as all.")
          .example("words(counts=[3,2])")
          .builds(given -> new AllWords(Composition.of(given.get(COUNTS))));

  AllWords(Composition composition) {
    super(composition, composition.words(), 2);
  }

  @Override
  public RowReader reader() {
    return new Unranker(composition().counts());
  }

  /** Reads rows by indices of any size, on one thread. */
  public BiConsumer<BigInteger, int[]> wideReader() {
    return new Unranker(composition().counts())::unrank;
  }

  public BigInteger indexOf(int[] row) {
    return Unranker.indexOf(composition().counts(), row);
  }

  @Override
  public Optional<RowLocator> locator() {
    return Optional.of(Unranker.locator(composition().counts()));
  }
}

package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.LAMBDA;
import static fpa.construct.builtin.Parameters.N;

import fpa.array.FrequencyArray;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.construct.signature.Construction;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Every λ-permutation, in lexicographic order (Theorem 2.5(i)). */
@Internal
public final class AllWords extends FrequencyArray {
  static final Construction ALL =
      Construction.array("all")
          .form(N, LAMBDA)
          .theorem("2.5(i)")
          .summary("Every lambda-permutation, in lexicographic order.")
          .example("all(n=6,lambda=2)")
          .offers(
              n ->
                  Shape.ofLength(n).stream()
                      .map(shape -> "all(n=" + n + ",lambda=" + shape.lambda() + ")")
                      .toList())
          .builds(given -> new AllWords(Parameters.shape(given)));

  AllWords(Shape shape) {
    super(shape, shape.words(), 2);
  }

  @Override
  public RowReader reader() {
    return new Unranker(OuterCode.uniform(shape()));
  }

  /** Reads rows by indices of any size, on one thread. */
  public BiConsumer<BigInteger, int[]> wideReader() {
    return new Unranker(OuterCode.uniform(shape()))::unrank;
  }

  public BigInteger indexOf(int[] row) {
    return Unranker.indexOf(OuterCode.uniform(shape()), row);
  }

  @Override
  public Optional<RowLocator> locator() {
    return Optional.of(Unranker.locator(OuterCode.uniform(shape())));
  }
}

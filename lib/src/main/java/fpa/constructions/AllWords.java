package fpa.constructions;

import static fpa.constructions.Parameters.LAMBDA;
import static fpa.constructions.Parameters.N;

import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.recipe.Construction;

/** Every λ-permutation, in lexicographic order (Theorem 2.5(i)). */
final class AllWords extends FrequencyArray {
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
}

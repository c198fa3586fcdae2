package fpa.constructions;

import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.array.Shape;

/** Every λ-permutation, in lexicographic order (Theorem 2.5(i)). */
final class AllWords extends FrequencyArray {
  AllWords(Shape shape) {
    super(shape, shape.words(), 2);
  }

  @Override
  public RowReader reader() {
    return new Unranker(OuterCode.uniform(shape()));
  }
}

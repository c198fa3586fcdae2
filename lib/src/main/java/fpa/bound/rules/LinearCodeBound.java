package fpa.bound.rules;

import fpa.array.Shape;
import fpa.code.StoredCode;
import fpa.core.Internal;
import fpa.field.PrimePower;

/**
 * M ≥ W/q^r for a linear code of distance d over GF(q), q ≥ m, since its cosets share the words.
 * The sum of all places is the same in every word, so r leaves out that check if the code has it.
 */
@Internal
public final class LinearCodeBound implements BoundRule {
  @Override
  public Side side() {
    return Side.LOWER;
  }

  @Override
  public void apply(Cells cells) {
    Shape shape = cells.shape();
    int q = shape.n() - 1;
    // A form of degree d − 2 ≥ 2 with no zero on the projective line scales the checks to hold the
    // sum.
    for (int d = shape.symbols() <= q && PrimePower.of(q).isPresent() ? 4 : shape.n();
        d < shape.n();
        d++) {
      cells.offerShare(
          d, q, d - 2, () -> "the Reed-Solomon code of length q + 1 over GF(" + q + ")");
    }
    for (StoredCode code : StoredCode.all()) {
      if (code.serves(shape)) {
        cells.offerShare(
            code.d(),
            code.q(),
            code.checks(),
            () -> code.q() + "^" + code.checks() + " cosets of " + code.recipe(shape.n()));
      }
    }
  }
}

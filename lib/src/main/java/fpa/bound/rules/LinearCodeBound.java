package fpa.bound.rules;

import fpa.array.Composition;
import fpa.code.StoredCode;
import fpa.code.Z4Code;
import fpa.core.Internal;
import fpa.field.PrimePower;
import java.util.List;

/**
 * M ≥ W/q^r for a linear code of distance d over GF(q), q ≥ m, since its cosets share the words.
 * The sum of all places is the same in every word, so r leaves out that check if the code has it.
 * Two symbols also have the cosets of a {@link Z4Code}.
 */
@Internal
public final class LinearCodeBound implements BoundRule {
  @Override
  public Side side() {
    return Side.LOWER;
  }

  @Override
  public void apply(Cells cells) {
    Composition composition = cells.composition();
    int q = composition.n() - 1;
    // A form of degree d − 2 ≥ 2 with no zero on the projective line scales the checks to hold the
    // sum.
    for (int d = composition.symbols() <= q && PrimePower.of(q).isPresent() ? 4 : composition.n();
        d < composition.n();
        d++) {
      cells.offerShare(
          d, q, d - 2, () -> "the Reed-Solomon code of length q + 1 over GF(" + q + ")");
    }
    for (Z4Code code :
        composition.symbols() == 2 ? Z4Code.holding(composition.n()) : List.<Z4Code>of()) {
      if (code.d() <= composition.n()) {
        cells.offerShare(
            code.d(),
            2,
            code.checks(),
            () ->
                "2^"
                    + code.checks()
                    + " cosets of the "
                    + code.name()
                    + " code of length "
                    + code.n()
                    + ", which is linear modulo 4");
      }
    }
    for (StoredCode code : StoredCode.all()) {
      if (code.serves(composition)) {
        cells.offerShare(
            code.d(),
            code.q(),
            code.checks(),
            () -> code.q() + "^" + code.checks() + " cosets of " + code.recipe(composition.n()));
      }
    }
  }
}

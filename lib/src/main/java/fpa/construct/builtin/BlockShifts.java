package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.LAMBDA;
import static fpa.construct.builtin.Parameters.N;

import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.construct.signature.Construction;
import java.math.BigInteger;
import java.util.Arrays;

/** The m cyclic shifts of the blocks 0…0 1…1 …, which differ everywhere (Theorem 2.5(ii)). */
final class BlockShifts extends FrequencyArray {
  static final Construction SHIFTS =
      Construction.array("shifts")
          .form(N, LAMBDA)
          .theorem("2.5(ii)")
          .summary("The m block shifts, at distance n.")
          .example("shifts(n=6,lambda=2)")
          .builds(given -> new BlockShifts(Parameters.shape(given)));

  BlockShifts(Shape shape) {
    super(shape, BigInteger.valueOf(shape.symbols()), shape.n());
  }

  @Override
  public RowReader reader() {
    return (index, row) ->
        Arrays.setAll(row, place -> (place / shape().lambda() + (int) index) % shape().symbols());
  }
}

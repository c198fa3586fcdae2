package fpa.constructions;

import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.array.Shape;
import java.math.BigInteger;
import java.util.Arrays;

/** The m cyclic shifts of the blocks 0…0 1…1 …, which differ everywhere (Theorem 2.5(ii)). */
final class BlockShifts extends FrequencyArray {
  BlockShifts(Shape shape) {
    super(shape, BigInteger.valueOf(shape.symbols()), shape.n());
  }

  @Override
  public RowReader reader() {
    return (index, row) ->
        Arrays.setAll(row, place -> (place / shape().lambda() + (int) index) % shape().symbols());
  }
}

package fpa.constructions;

import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.array.UserMatrix;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.design.OrthogonalArray;
import java.math.BigInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The factors of an orthogonal array, which agree in exactly λ places (Theorems 3.6 and 3.10,
 * Propositions 3.9 and 4.3).
 */
final class FactorRows extends FrequencyArray {
  private final OrthogonalArray factors;

  FactorRows(OrthogonalArray factors) {
    super(
        new Shape(factors.runs(), factors.runs() / factors.levels()),
        BigInteger.valueOf(factors.factors()),
        factors.runs() - factors.runs() / factors.levels());
    if (factors.levels() == 1 && factors.factors() > 1) {
      throw new InputException("an orthogonal array needs two symbols or more");
    }
    this.factors = factors;
  }

  /** The array as an orthogonal array, after checking its rows unless it was built as one. */
  static OrthogonalArray orthogonal(FrequencyArray array, Supplier<FrequencyArray> withRows) {
    if (array instanceof FactorRows known) {
      return known.factors;
    }
    // At most n − 1 rows are orthogonal, so a longer array fails within its first n + 1.
    int n = array.shape().n();
    int rows = (int) Math.min(Counting.saturated(array.size()), n + 1L);
    if ((long) rows * n > UserMatrix.MAX_ENTRIES) {
      throw new InputException(
          "the array is past the limit of " + UserMatrix.MAX_ENTRIES + " entries to check");
    }
    FrequencyArray built = withRows.get();
    return OrthogonalArray.checked(
        new UserMatrix(
            "the array", IntStream.range(0, rows).mapToObj(built::row).toArray(int[][]::new)),
        "balanced on pairs of symbols",
        "rows");
  }

  @Override
  public RowReader reader() {
    return (index, row) -> System.arraycopy(factors.factor((int) index), 0, row, 0, row.length);
  }
}

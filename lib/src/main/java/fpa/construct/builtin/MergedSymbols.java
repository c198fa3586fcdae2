package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;
import static fpa.construct.builtin.Parameters.ARRAY_WITH_ROWS;
import static fpa.construct.builtin.Parameters.LAMBDA;

import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.array.UserMatrix;
import fpa.construct.signature.Construction;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Runner;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The distinct rows of an array after its symbols are joined in runs, with their distance measured.
 */
final class MergedSymbols {
  static final Construction MERGE =
      Construction.array("merge")
          .form(ARRAY, LAMBDA)
          .summary(
              "Joins runs of symbols to reach frequency L, and keeps the distinct rows. The"
                  + " distance is measured.")
          .example("merge(pgl(q=7),lambda=2)")
          .builds(
              given -> of(given.get(ARRAY_WITH_ROWS), given.get(LAMBDA), given.context().runner()));

  private MergedSymbols() {}

  private static FrequencyArray of(FrequencyArray array, int lambda, Runner runner) {
    Shape shape = array.shape();
    if (new Shape(shape.n(), lambda).lambda() % shape.lambda() != 0) {
      throw new InputException(
          "lambda = " + lambda + " is no multiple of the array's " + shape.lambda());
    }
    int rows =
        InputException.inRange(
            "the number of rows to merge",
            Counting.saturated(array.size()),
            1,
            UserMatrix.MAX_ENTRIES / shape.n());
    RowReader reader = array.reader();
    int[] row = new int[shape.n()];
    return StoredRows.distinct(
        "the merged array",
        IntStream.range(0, rows)
            .mapToObj(
                index -> {
                  reader.read(index, row);
                  return Arrays.stream(row)
                      .map(symbol -> symbol / (lambda / shape.lambda()))
                      .toArray();
                }),
        runner);
  }
}

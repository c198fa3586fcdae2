package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;
import static fpa.construct.builtin.Parameters.ARRAY_WITH_ROWS;
import static fpa.construct.builtin.Parameters.COUNTS;
import static fpa.construct.builtin.Parameters.LAMBDA;
import static fpa.construct.builtin.Parameters.WEIGHT;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.array.UserMatrix;
import fpa.construct.signature.Arguments;
import fpa.construct.signature.Construction;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.group.Permutations;
import java.util.stream.IntStream;

/**
 * The distinct rows of an array after its symbols are joined in runs, with their distance measured.
 */
final class MergedSymbols {
  static final Construction MERGE =
      Construction.array("merge")
          .form(ARRAY, LAMBDA)
          .form(ARRAY, WEIGHT)
          .form(ARRAY, COUNTS)
          .summary(
              "Joins runs of symbols to reach these counts, and keeps the distinct rows. The"
                  + " distance is measured.")
          .example("merge(pgl(q=7),lambda=2)")
          .builds(MergedSymbols::of);

  private MergedSymbols() {}

  private static FrequencyArray of(Arguments given) {
    FrequencyArray array = given.get(ARRAY_WITH_ROWS);
    Composition composition = array.composition();
    int[] runs = composition.runsIn(Parameters.composition(given, composition.n()));
    int rows =
        InputException.inRange(
            "the number of rows to merge",
            Counting.saturated(array.size()),
            1,
            UserMatrix.MAX_ENTRIES / composition.n());
    RowReader reader = array.reader();
    int[] row = new int[composition.n()];
    return StoredRows.distinct(
        "the merged array",
        IntStream.range(0, rows)
            .mapToObj(
                index -> {
                  reader.read(index, row);
                  return Permutations.product(row, runs);
                }),
        given.context().runner());
  }
}

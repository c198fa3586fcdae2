package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.MATRIX;

import fpa.array.UserMatrix;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.core.InputException;
import fpa.core.Runner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The distinct cyclic shifts of some base rows, whose last places stay fixed (Example 5.4). */
final class CyclicDevelopment {
  private static final Parameter<Integer> FIXED = Parameter.number("fixed");

  static final Construction CYCLIC =
      Construction.array("cyclic")
          .form(MATRIX, FIXED)
          .theorem("5.4")
          .summary(
              "The cyclic shifts of some base rows, whose last F places (default 0) stay fixed. The"
                  + " distance is measured.")
          .example("cyclic([[1,0,1,1,0,0,0,1],[0,1,0,0,1,1,1,0]],fixed=1)")
          .builds(given -> of(given.get(MATRIX), given.get(FIXED, 0), given.context().runner()));

  private CyclicDevelopment() {}

  private static StoredRows of(UserMatrix base, int fixed, Runner runner) {
    int n = base.width();
    int cycle = n - InputException.inRange("fixed", fixed, 0, n - 1);
    if ((long) base.height() * cycle * n > UserMatrix.MAX_ENTRIES) {
      throw new InputException(
          "the development is past the limit of " + UserMatrix.MAX_ENTRIES + " entries");
    }
    List<int[]> rows = new ArrayList<>();
    for (int[] first : base.rows()) {
      int[] row = first;
      do {
        rows.add(row);
        int[] previous = row;
        row =
            IntStream.range(0, n)
                .map(place -> previous[place < cycle ? (place + cycle - 1) % cycle : place])
                .toArray();
      } while (!Arrays.equals(row, first));
    }
    return StoredRows.measured(
        new UserMatrix("the development of " + base.name(), rows.toArray(int[][]::new)), runner);
  }
}

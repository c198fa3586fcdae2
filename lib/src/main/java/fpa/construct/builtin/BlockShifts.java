package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.COUNTS;
import static fpa.construct.builtin.Parameters.LAMBDA;
import static fpa.construct.builtin.Parameters.N;
import static fpa.construct.builtin.Parameters.WEIGHT;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.Arrays;

/** Cyclic shifts of the blocks 0…0 1…1 …, as far apart as words can be (Theorem 2.5(ii)). */
@Internal
public final class BlockShifts extends FrequencyArray {
  static final Construction SHIFTS =
      Construction.array("shifts")
          .form(N, LAMBDA)
          .form(N, WEIGHT)
          .form(COUNTS)
          .theorem("2.5(ii)")
          .summary(
              "The most rows at the greatest distance: for equal counts, m rows at distance n.")
          .example("shifts(n=6,lambda=2)")
          .builds(given -> of(Parameters.composition(given), 1));

  static final Construction ROW =
      Construction.array("row")
          .form(N, LAMBDA)
          .form(N, WEIGHT)
          .form(COUNTS)
          .summary("One row, which meets every distance.")
          .example("row(counts=[4,1])")
          .builds(given -> new BlockShifts(Parameters.composition(given), BigInteger.ONE));

  private BlockShifts(Composition composition, BigInteger rows) {
    super(composition, rows, composition.diameter());
  }

  /** As many as are at least d apart. */
  public static BlockShifts of(Composition composition, int d) {
    return new BlockShifts(composition, most(composition, d));
  }

  public static BigInteger most(Composition composition, int d) {
    return BigInteger.valueOf(
        d > composition.diameter() ? 1 : composition.n() / composition.farthestShift());
  }

  @Override
  public RowReader reader() {
    int[] first = composition().firstWord();
    int step = composition().farthestShift();
    return (index, row) ->
        Arrays.setAll(row, place -> first[(place + (int) index * step) % row.length]);
  }
}

package fpa.bound.recursion;

import fpa.array.Composition;
import fpa.core.Internal;
import java.util.OptionalInt;

/**
 * Plotkin's count with whole numbers. Among M rows a symbol that occurs w times in each occurs Mw
 * times in the n columns, and pairs of rows agree least when those are spread evenly. No pair may
 * agree in more than n − d places.
 */
@Internal
public final class IntegerPlotkin {
  private IntegerPlotkin() {}

  /** The bound, if it is below the limit: one row fewer than the first number that cannot be. */
  public static OptionalInt bound(Composition counts, int d, long limit) {
    long n = counts.n();
    long squares = counts.squares();
    int[] all = counts.counts();
    // Past n rows, rounding adds too little unless the plain count already gives a bound.
    long last = Math.min(limit, (n - d) * n < squares ? n * n : n);
    for (long rows = 2; rows <= last; rows++) {
      long agreements = 0;
      for (int w : all) {
        long each = rows * w / n;
        agreements += n * each * (each - 1) / 2 + rows * w % n * each;
      }
      if (agreements > rows * (rows - 1) / 2 * (n - d)) {
        return OptionalInt.of((int) rows - 1);
      }
    }
    return OptionalInt.empty();
  }
}

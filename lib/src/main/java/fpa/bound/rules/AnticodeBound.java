package fpa.bound.rules;

import fpa.core.Internal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * M ≤ W/A, for A words that differ pairwise in fewer than d places: wherever a symmetry moves them,
 * they hold at most one row (Delsarte).
 */
@Internal
public final class AnticodeBound implements BoundRule {

  @Override
  public Side side() {
    return Side.UPPER;
  }

  @Override
  public void apply(Cells cells) {
    int n = cells.composition().n();
    // The k-th copy of every symbol comes before any later one.
    int[] copies =
        Arrays.stream(cells.composition().counts())
            .flatMap(count -> IntStream.rangeClosed(1, count))
            .sorted()
            .toArray();
    // The words that are free in d − 1 places, which hold the symbols as evenly as can be.
    BigInteger free = BigInteger.ONE;
    for (int d = 2; d <= n; d++) {
      free = free.multiply(BigInteger.valueOf(d - 1L)).divide(BigInteger.valueOf(copies[d - 2]));
      cells.offer(d, cells.words().divide(free));
      if (d % 2 == 0) {
        // A ball that disregards one place: at some place, d/2 in n of the next sphere differ.
        BigInteger ball = cells.volume(d / 2 - 1);
        BigInteger rim =
            cells
                .volume(d / 2)
                .subtract(ball)
                .multiply(BigInteger.valueOf(d / 2))
                .divide(BigInteger.valueOf(n));
        cells.offer(d, cells.words().divide(ball.add(rim)));
      }
    }
  }
}

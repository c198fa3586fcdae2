package fpa.channel;

import fpa.array.FrequencyArray;
import fpa.array.RowLocator;
import fpa.core.Lazy;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;

/**
 * An array that is decoded by its structure. With s erasures, at most one row misses (d − 1 − s)/2
 * places or fewer, so the first that a growing radius finds is the nearest.
 */
final class LocatedBook extends IndexedBook {
  private final Lazy<RowLocator> locator;

  LocatedBook(FrequencyArray array) {
    super(array);
    locator = new Lazy<>(() -> array.locator().orElseThrow().below(size()));
  }

  @Override
  public List<Nearest> nearest(List<BitSet> received) {
    return received.stream().map(this::nearest).toList();
  }

  private Nearest nearest(BitSet cells) {
    int m = composition().symbols();
    long[] masks = new long[composition().n()];
    cells.stream().forEach(cell -> masks[cell / m] |= 1L << (cell % m));
    int most = Math.floorDiv(array.distance() - 1 - RowLocator.erasures(masks), 2);
    for (int radius = Math.min(1, most);
        radius >= 0;
        radius = radius == most ? -1 : Math.min(most, 2 * radius + 1)) {
      List<RowLocator.Located> found = locator.get().within(masks, radius);
      if (!found.isEmpty()) {
        return new Nearest(
            BigInteger.valueOf(found.get(0).index()), RowLocator.misses(masks, found.get(0).row()));
      }
    }
    return Nearest.NONE;
  }

  /** Large groups take about that long, and the other structures less. */
  @Override
  public double seconds() {
    return 0.02;
  }
}

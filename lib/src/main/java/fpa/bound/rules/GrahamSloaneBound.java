package fpa.bound.rules;

import fpa.code.sums.Checksums;
import fpa.code.sums.SingerSet;
import fpa.core.Counting;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.List;

/**
 * M ≥ W/K, for the K classes of distance d that {@link Checksums} cuts the words into, or for two
 * symbols a {@link SingerSet}.
 */
@Internal
public final class GrahamSloaneBound implements BoundRule {

  @Override
  public Side side() {
    return Side.LOWER;
  }

  @Override
  public void apply(Cells cells) {
    for (Checksums checksums :
        Checksums.best(cells.composition().n(), cells.composition().symbols())) {
      cells.offerShare(
          checksums.d(),
          checksums.base(),
          checksums.checks(),
          () -> checksums.classes() + " classes");
    }
    int n = cells.composition().n();
    for (int d = 6; cells.composition().symbols() == 2 && d <= n; d += 2) {
      BigInteger classes = SingerSet.of(n, d).modulus();
      if (classes.compareTo(cells.words()) > 0) {
        break;
      }
      cells.offer(
          d,
          Counting.ceilDiv(cells.words(), classes),
          () -> List.of(classes + " classes, by a set of Bose and Chowla"));
    }
  }
}

package fpa.bound.rules;

import fpa.code.Checksums;
import fpa.core.Internal;

/** M ≥ W/K, for the K classes of distance d that {@link Checksums} cuts the words into. */
@Internal
public final class GrahamSloaneBound implements BoundRule {

  @Override
  public Side side() {
    return Side.LOWER;
  }

  @Override
  public void apply(Cells cells) {
    for (Checksums checksums : Checksums.best(cells.shape().n(), cells.shape().symbols())) {
      cells.offerShare(
          checksums.d(),
          checksums.base(),
          checksums.checks(),
          () -> checksums.classes() + " classes");
    }
  }
}

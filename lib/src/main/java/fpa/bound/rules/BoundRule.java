package fpa.bound.rules;

import fpa.core.Internal;

/** A theorem that bounds the cells of a composition from one side. */
@Internal
public interface BoundRule {
  Side side();

  /**
   * Such a rule is applied again and again, until no cell of the length changes. Any other is
   * applied once.
   */
  default boolean drawsOnOtherCells() {
    return false;
  }

  /** Such a rule is not applied where the counts differ. */
  default boolean needsEqualCounts() {
    return false;
  }

  /** Offers what it proves. */
  void apply(Cells cells);
}

package fpa.search.exact;

import fpa.array.Composition;
import fpa.core.Internal;

/** The largest code so far of a composition and distance, which an exact search tries to beat. */
@Internal
public interface Incumbent {
  Composition counts();

  int d();

  long rows();

  /** Whether an upper bound shows that no code is larger. */
  boolean isOptimal();

  /** Takes a larger code, as packed words. */
  void replace(long[] words);
}

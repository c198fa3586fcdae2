package fpa.search.task;

import fpa.core.Internal;

/**
 * When a search stops.
 *
 * @param millis counted from the start of its first task
 */
@Internal
public record Budget(long steps, long millis) {
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** Without a time, a seed gives the same result on every runner. */
  public boolean isRepeatable() {
    return millis == UNLIMITED;
  }
}

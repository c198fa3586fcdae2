package fpa.search.task;

import fpa.core.Internal;

/**
 * An allowance of work. It is counted in ticks, of very roughly a nanosecond, which are the same on
 * every machine; only a deadline makes a search depend on the clock. A number passed to {@link
 * #spend} is the cost of the code beside it, and changing one changes what a seed gives.
 */
@Internal
public final class Effort {
  public static final long NO_DEADLINE = Long.MAX_VALUE;

  /** A step is about a millisecond of one core. */
  public static final long TICKS_PER_STEP = 1_000_000;

  private static final long TICKS_BETWEEN_CLOCKS = 200_000;

  private final long limit;
  private final long deadline;
  private long spent;
  private long nextClock;
  private boolean late;

  /** The deadline is in milliseconds since 1970, since tasks run on other machines. */
  public Effort(long limit, long deadline) {
    this.limit = limit;
    this.deadline = deadline;
  }

  public void spend(long ticks) {
    spent += ticks;
  }

  public long spent() {
    return spent;
  }

  /** Whether work may go on, to a mark that is given in ticks spent. */
  public boolean before(long mark) {
    if (spent >= nextClock) {
      nextClock = spent + TICKS_BETWEEN_CLOCKS;
      late = System.currentTimeMillis() >= deadline || Thread.currentThread().isInterrupted();
    }
    return !late && spent < Math.min(mark, limit);
  }

  public boolean isLeft() {
    return before(limit);
  }
}

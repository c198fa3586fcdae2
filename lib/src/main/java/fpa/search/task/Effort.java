package fpa.search.task;

import fpa.core.Internal;
import java.util.function.BooleanSupplier;

/**
 * An allowance of work. It is counted in ticks, of very roughly a nanosecond, which are the same on
 * every machine. A number passed to {@link #spend} is the cost of the code beside it, and changing
 * one changes what a seed gives.
 */
@Internal
public final class Effort {
  /** A step is about a millisecond of one core. */
  public static final long TICKS_PER_STEP = 1_000_000;

  private static final long TICKS_BETWEEN_CHECKS = 200_000;

  private final long limit;
  private final BooleanSupplier isLate;
  private long spent;
  private long nextCheck;
  private boolean stopped;

  /** So many ticks, whatever the time. */
  public Effort(long limit) {
    this(limit, () -> false);
  }

  /** Only the timed tasks of a {@link TaskLoop} end by the clock. */
  Effort(long limit, BooleanSupplier isLate) {
    this.limit = limit;
    this.isLate = isLate;
  }

  public void spend(long ticks) {
    spent += ticks;
  }

  public long spent() {
    return spent;
  }

  /** Whether work may go on, to a mark that is given in ticks spent. */
  public boolean before(long mark) {
    if (spent >= nextCheck) {
      nextCheck = spent + TICKS_BETWEEN_CHECKS;
      stopped = isLate.getAsBoolean() || Thread.currentThread().isInterrupted();
    }
    return !stopped && spent < Math.min(mark, limit);
  }

  public boolean isLeft() {
    return before(limit);
  }
}

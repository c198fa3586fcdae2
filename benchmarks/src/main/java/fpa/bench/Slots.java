package fpa.bench;

import fpa.core.Job;
import fpa.core.Progress;
import fpa.spark.SparkRunner;
import fpa.spark.SparkSettings;
import fpa.storage.Logging;
import java.util.ArrayList;
import java.util.List;

/** How busy the real scheduler keeps a thousand slots, with tasks that only sleep. */
public final class Slots {
  private static final int SLOTS = 1000;
  private static final int ONE_SLOW_IN = 100;
  private static final int SLOWNESS = 10;

  private Slots() {}

  /** Takes the seconds of a task and the number of tasks. It needs the JVM options of Spark. */
  public static void main(String[] args) {
    Logging.configure(false, false);
    List<long[]> spans = new ArrayList<>();
    try (SparkRunner runner =
        new SparkRunner(
            "slots",
            new SparkSettings("local[" + SLOTS + "]", false, 0),
            Progress.NONE,
            Compare::row)) {
      long start = System.nanoTime();
      runner.run(new Sleep(Double.parseDouble(args[0]), Long.parseLong(args[1])), spans::add);
      long end = System.nanoTime();
      long lastStart = spans.stream().mapToLong(span -> span[0]).max().orElseThrow();
      Compare.row(
          args[0],
          args[1],
          (end - start) / 1e9,
          busy(spans, start, lastStart),
          busy(spans, start, end));
    }
  }

  /** The percentage of the slots' time, between two moments, that tasks took. */
  private static double busy(List<long[]> spans, long from, long to) {
    return 100
        * spans.stream().mapToDouble(span -> (double) (Math.min(span[1], to) - span[0])).sum()
        / SLOTS
        / (double) (to - from);
  }

  /** A task returns when it began and ended. */
  private record Sleep(double secondsEach, long tasks) implements Job<long[]> {
    @Override
    public String name() {
      return "sleep";
    }

    @Override
    public double seconds() {
      return secondsEach * tasks;
    }

    @Override
    public long[] run(long task) {
      long start = System.nanoTime();
      try {
        Thread.sleep(Math.round(1000 * secondsEach * (task % ONE_SLOW_IN == 0 ? SLOWNESS : 1)));
      } catch (InterruptedException e) {
        throw new IllegalStateException("interrupted", e);
      }
      return new long[] {start, System.nanoTime()};
    }
  }
}

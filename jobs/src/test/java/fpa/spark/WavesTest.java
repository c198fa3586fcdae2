package fpa.spark;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.core.Job;
import fpa.core.Progress;
import fpa.storage.Logging;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class WavesTest {
  private static final int TASKS = 200;
  private static final CountDownLatch OTHERS = new CountDownLatch(TASKS - 1);

  /** The first task ends only after all the others, which lie many waves behind it. */
  private static final class SlowFirst implements Job<long[]> {
    @Override
    public String name() {
      return "wait";
    }

    @Override
    public long tasks() {
      return TASKS;
    }

    @Override
    public double seconds() {
      return 1;
    }

    @Override
    public long[] run(long task) {
      if (task > 0) {
        OTHERS.countDown();
        return new long[] {task};
      }
      try {
        return new long[] {OTHERS.await(2, TimeUnit.MINUTES) ? 0 : -1};
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  @Test
  void aSlowTaskHoldsUpNoOtherAndResultsKeepTheirOrder() {
    Logging.configure(false, false);
    List<Long> merged = new ArrayList<>();
    try (SparkRunner runner =
        new SparkRunner(
            "test", new SparkSettings("local[4]", false, 0), Progress.NONE, warning -> {})) {
      runner.run(new SlowFirst(), result -> merged.add(result[0]));
    }
    assertThat(merged).isEqualTo(LongStream.range(0, TASKS).boxed().toList());
  }
}

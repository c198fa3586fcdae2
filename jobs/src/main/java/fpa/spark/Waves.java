package fpa.spark;

import static java.util.Objects.requireNonNull;

import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Progress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.LongAccumulator;

/**
 * Runs a long sequence of tasks as Spark jobs of bounded size, so that neither a stage nor its
 * results outgrow the driver. A wave is submitted whenever few tasks are left to run, even while an
 * earlier wave waits for a slow task. Results are merged in order.
 *
 * @param warning takes what the user should know while waiting
 */
record Waves(JavaSparkContext spark, Progress progress, Consumer<String> warning) {
  private static final int MOST_PER_CORE = 16;

  /** Results arrive a wave at a time, so this is about half of what a killed driver can lose. */
  private static final double WAVE_SECONDS = 10;

  /** Some tasks always wait for a core, since dynamic allocation grows only on a backlog. */
  private static final double LEAST_PER_CORE = 1.5;

  /** How far the cluster may run ahead of a slow task. */
  private static final int MOST_WAVES = 64;

  /** A quarter of Spark's default for spark.driver.maxResultSize, which bounds one job. */
  private static final long WAVE_BYTES = 256 << 20;

  private static final long POLL_MILLIS = 20;

  /** A driver with two slow cores starts about 500 tasks a second. */
  private static final double STARTS_PER_SECOND = 200;

  /** The RDD whose elements are the results of tasks from…to − 1. */
  interface Wave<R> {
    JavaRDD<R> of(long from, long to);
  }

  /** The same, in any number of partitions. */
  interface Sliced<R> {
    JavaRDD<R> of(long from, long to, int slices);
  }

  <R> void run(String name, long tasks, long resultBytes, Wave<R> wave, Predicate<R> merge) {
    run(name, tasks, resultBytes, 1, (from, to, slices) -> wave.of(from, to), merge);
  }

  /** Puts several tasks in one of Spark's, if they are too short for the scheduler to keep up. */
  <R> void runBatched(
      String name, long tasks, long resultBytes, Sliced<R> wave, Predicate<R> merge) {
    run(name, tasks, resultBytes, MOST_PER_CORE, wave, merge);
  }

  private <R> void run(
      String name,
      long tasks,
      long resultBytes,
      int mostInBatch,
      Sliced<R> wave,
      Predicate<R> merge) {
    // A result is held serialized and as an object.
    long held = Math.max(2, Runtime.getRuntime().maxMemory() / 8 / resultBytes);
    long fitting = Math.max(1, Math.min(held / 2, WAVE_BYTES / resultBytes));

    LongAccumulator busyNanos = spark.sc().longAccumulator();
    long patience =
        TimeUnit.MILLISECONDS.toNanos(
            spark.getConf().getTimeAsMs("spark.starvation.timeout", "15s"));
    Deque<JavaFutureAction<List<R>>> running = new ArrayDeque<>();
    Pace pace = new Pace();
    long submitted = 0;
    long merged = 0;
    long started = System.nanoTime();
    boolean warned = false;
    boolean cramped = false;
    try {
      while (submitted < tasks || !running.isEmpty()) {
        int cores = Slots.of(spark);
        if (!cramped && held < Math.min(cores, tasks)) {
          cramped = true;
          warning.accept(
              "the driver's heap has room for the results of "
                  + held
                  + " tasks of '"
                  + name
                  + "', so some of the "
                  + cores
                  + " slots stay idle; give it about "
                  + (((16 * resultBytes * cores) >> 20) + 1)
                  + " MiB, with --driver-memory or in FPA_JAVA_OPTS");
        }
        long done = Math.max(merged, busyNanos.count());
        int batch =
            batch(
                busyNanos.avg() / 1e9,
                cores,
                Math.min(mostInBatch, Math.min(fitting, (tasks - submitted) / 2) / cores));
        long size = Math.min(fitting, Math.max(batch, pace.perCore()) * cores);
        if (submitted < tasks
            && submitted - done <= Math.max(size, Math.round(LEAST_PER_CORE * cores * batch))
            && submitted - merged + size <= held
            && running.size() < MOST_WAVES) {
          long to = Math.min(tasks, submitted + size);
          String label = name + ", tasks " + (submitted + 1) + " to " + to + " of " + tasks;
          spark.setJobDescription(label);
          spark.setCallSite(label);
          int slices = (int) Counting.ceilDiv(to - submitted, batch);
          running.add(timed(wave.of(submitted, to, slices), busyNanos).collectAsync());
          submitted = to;
          pace.update(done, cores);
          continue;
        }
        progress.update(name, Math.min(tasks - 1, done), tasks);
        if (!warned && done == 0 && System.nanoTime() - started > patience && isStarved()) {
          warned = true;
          warning.accept(
              "no executor has taken a task yet; check that the cluster has the cores and memory"
                  + " that this job asks for");
        }
        Optional<List<R>> results = poll(running.element(), busyNanos.avg() / 1e9);
        if (results.isPresent()) {
          running.remove();
          merged += results.get().size();
          for (R result : results.get()) {
            if (!merge.test(result)) {
              return;
            }
          }
        }
      }
    } finally {
      running.forEach(abandoned -> abandoned.cancel(true));
      spark.clearCallSite();
      progress.update(name, tasks, tasks);
    }
  }

  /**
   * The tasks that one of Spark's must hold to keep every core busy. Until one ends, their time is
   * NaN.
   */
  static int batch(double secondsEach, int cores, long most) {
    return (int)
        Math.max(1, Math.min(most, (long) Math.ceil(cores / STARTS_PER_SECOND / secondsEach)));
  }

  /** A task's work is done as its result is drawn. */
  private static <R> JavaRDD<R> timed(JavaRDD<R> results, LongAccumulator busyNanos) {
    return results.mapPartitions(
        lazy -> {
          List<R> drawn = new ArrayList<>();
          for (long began = System.nanoTime(); lazy.hasNext(); began = System.nanoTime()) {
            drawn.add(lazy.next());
            busyNanos.add(System.nanoTime() - began);
          }
          return drawn.iterator();
        });
  }

  /** The driver is listed among the executors. */
  private boolean isStarved() {
    return !spark.isLocal() && spark.sc().statusTracker().getExecutorInfos().length <= 1;
  }

  /** The tasks a core in a wave, which follow the measured length of a task. */
  private static final class Pace {
    private double perCore = 2;
    private long lastDone;
    private long lastTime = System.nanoTime();

    long perCore() {
      return Math.round(perCore);
    }

    void update(long done, int cores) {
      if (done > lastDone) {
        double secondsEach =
            (System.nanoTime() - lastTime) / 1e9 * cores / (double) (done - lastDone);
        perCore =
            Math.max(1, Math.min(Math.min(MOST_PER_CORE, 2 * perCore), WAVE_SECONDS / secondsEach));
        lastDone = done;
        lastTime = System.nanoTime();
      }
    }
  }

  /** The result if it comes soon, for tasks of so many seconds. A task's failure is thrown. */
  static <T> Optional<T> poll(JavaFutureAction<T> wave, double secondsEach) {
    long millis = Math.max(POLL_MILLIS, Math.min(10 * POLL_MILLIS, (long) (250 * secondsEach)));
    try {
      return Optional.ofNullable(wave.get(millis, TimeUnit.MILLISECONDS));
    } catch (TimeoutException stillRunning) {
      return Optional.empty();
    } catch (ExecutionException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof InputException input) {
          throw input;
        }
      }
      throw new IllegalStateException(requireNonNull(e.getCause()).getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }
}

package fpa.spark;

import static java.util.Objects.requireNonNull;

import fpa.core.InputException;
import fpa.core.Progress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.apache.spark.SparkJobInfo;
import org.apache.spark.SparkStageInfo;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Runs a long sequence of tasks as Spark jobs of bounded size, so that neither a stage nor its
 * results outgrow the driver. Two are in flight, and the second fills the cores that the first
 * frees.
 */
record Waves(JavaSparkContext spark, Progress progress) {
  private static final int MOST_PER_CORE = 16;

  /** Results arrive a wave at a time, so this is about half of what a killed driver can lose. */
  private static final double WAVE_SECONDS = 10;

  /** The RDD whose elements are the results of tasks from…to − 1. */
  interface Wave<R> {
    JavaRDD<R> of(long from, long to);
  }

  private record Running<R>(
      long from, long to, int partitions, JavaFutureAction<List<R>> results) {}

  <R> void run(String name, long tasks, long resultBytes, Wave<R> wave, Predicate<R> merge) {
    // A result is held serialized and as an object, in each of two waves.
    long fitting = Math.min(Runtime.getRuntime().maxMemory() / 16, 256 << 20) / resultBytes;
    Deque<Running<R>> running = new ArrayDeque<>();
    try {
      long next = 0;
      double perCore = 2;
      long lastArrival = System.nanoTime();
      while (next < tasks || !running.isEmpty()) {
        while (next < tasks && running.size() < 2) {
          long size =
              Math.max(1, Math.min(fitting, Math.round(perCore) * spark.defaultParallelism()));
          long to = Math.min(tasks, next + size);
          String label = name + ", tasks " + (next + 1) + " to " + to + " of " + tasks;
          spark.setJobDescription(label);
          spark.setCallSite(label);
          JavaRDD<R> rdd = wave.of(next, to);
          running.add(new Running<>(next, to, rdd.getNumPartitions(), rdd.collectAsync()));
          next = to;
        }
        List<R> results = await(name, tasks, running.remove());
        double secondsEach =
            (System.nanoTime() - lastArrival) / 1e9 * spark.defaultParallelism() / results.size();
        perCore =
            Math.max(1, Math.min(Math.min(MOST_PER_CORE, 2 * perCore), WAVE_SECONDS / secondsEach));
        lastArrival = System.nanoTime();
        for (R result : results) {
          if (!merge.test(result)) {
            return;
          }
        }
      }
    } finally {
      running.forEach(abandoned -> abandoned.results().cancel(true));
      spark.clearCallSite();
      progress.update(name, tasks, tasks);
    }
  }

  private <R> List<R> await(String name, long tasks, Running<R> wave) {
    progress.update(name, wave.from(), tasks);
    while (true) {
      try {
        return wave.results().get(250, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        progress.update(
            name,
            Math.min(
                tasks - 1,
                wave.from() + (wave.to() - wave.from()) * completed(wave) / wave.partitions()),
            tasks);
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

  private int completed(Running<?> wave) {
    int completed = 0;
    for (int id : wave.results().jobIds()) {
      SparkJobInfo job = spark.statusTracker().getJobInfo(id);
      for (int stageId : job == null ? new int[0] : job.stageIds()) {
        SparkStageInfo stage = spark.statusTracker().getStageInfo(stageId);
        completed += stage == null ? 0 : stage.numCompletedTasks();
      }
    }
    return completed;
  }
}

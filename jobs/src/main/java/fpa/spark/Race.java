package fpa.spark;

import fpa.core.Job;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;

/**
 * Runs tasks that are chosen as cores come free. They are submitted in batches, and each result
 * returns through an accumulator, which Spark updates when its task ends and only once. So no
 * result waits for the rest of its batch.
 */
final class Race<R, J extends Job<R>> {
  private static final long POLL_MILLIS = 25;

  /** Some tasks always wait for a core, since dynamic allocation grows only on a backlog. */
  private static final double TASKS_PER_CORE = 1.25;

  private record Arrival<R>(int index, R result) implements Serializable {}

  private final class Batch {
    final List<J> jobs;
    final CollectionAccumulator<Arrival<R>> arrivals = spark.sc().collectionAccumulator();
    final JavaFutureAction<Void> action;
    final BitSet merged = new BitSet();

    Batch(List<J> jobs) {
      this.jobs = jobs;
      spark.setJobDescription(jobs.get(0).name());
      action = submit(spark, jobs, arrivals);
    }

    /** Merges what has arrived, and says whether that is all. */
    boolean drain() {
      if (action.isDone()) {
        Optional<Void> unused = Waves.poll(action);
      }
      for (Arrival<R> arrival : arrivals.value()) {
        if (!merged.get(arrival.index())) {
          merged.set(arrival.index());
          running--;
          merge.accept(jobs.get(arrival.index()), arrival.result());
        }
      }
      return merged.cardinality() == jobs.size();
    }
  }

  private final JavaSparkContext spark;
  private final BiConsumer<J, R> merge;
  private int running;

  Race(JavaSparkContext spark, BiConsumer<J, R> merge) {
    this.spark = spark;
    this.merge = merge;
  }

  /** A job travels as bytes in its own partition, and to no other task. */
  private static <R> JavaFutureAction<Void> submit(
      JavaSparkContext spark,
      List<? extends Job<R>> jobs,
      CollectionAccumulator<Arrival<R>> arrivals) {
    return spark
        .parallelize(jobs.stream().map(SerializationUtils::serialize).toList(), jobs.size())
        .foreachAsync(
            bytes ->
                arrivals.add(
                    new Arrival<>(TaskContext.getPartitionId(), SharedJob.<R>open(bytes).run(0))));
  }

  void run(Supplier<Optional<J>> next) {
    List<Batch> batches = new ArrayList<>();
    try {
      while (true) {
        List<J> jobs =
            Job.draw(next, (long) Math.ceil(TASKS_PER_CORE * spark.defaultParallelism()) - running);
        running += jobs.size();
        if (running == 0) {
          return;
        }
        if (!jobs.isEmpty()) {
          batches.add(new Batch(jobs));
        }
        Thread.sleep(POLL_MILLIS);
        batches.removeIf(Batch::drain);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } finally {
      batches.forEach(batch -> batch.action.cancel(true));
    }
  }
}

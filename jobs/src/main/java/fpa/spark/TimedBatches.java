package fpa.spark;

import fpa.core.TimedTask;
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
final class TimedBatches<R, T extends TimedTask<R>> {
  private static final long POLL_MILLIS = 25;

  /** Some tasks always wait for a core, since dynamic allocation grows only on a backlog. */
  private static final double TASKS_PER_CORE = 1.25;

  private record Arrival<R>(int index, R result) implements Serializable {}

  private final class Batch {
    final List<T> tasks;
    final CollectionAccumulator<Arrival<R>> arrivals = spark.sc().collectionAccumulator();
    final JavaFutureAction<Void> action;
    final BitSet merged = new BitSet();

    Batch(List<T> tasks) {
      this.tasks = tasks;
      spark.setJobDescription(tasks.get(0).name());
      action = submit(spark, tasks, arrivals);
    }

    /** Merges what has arrived, and says whether that is all. */
    boolean drain() {
      if (action.isDone()) {
        Optional<Void> unused = Waves.poll(action, 0);
      }
      for (Arrival<R> arrival : arrivals.value()) {
        if (!merged.get(arrival.index())) {
          merged.set(arrival.index());
          running--;
          merge.accept(tasks.get(arrival.index()), arrival.result());
        }
      }
      return merged.cardinality() == tasks.size();
    }
  }

  private final JavaSparkContext spark;
  private final BiConsumer<T, R> merge;
  private int running;

  TimedBatches(JavaSparkContext spark, BiConsumer<T, R> merge) {
    this.spark = spark;
    this.merge = merge;
  }

  /** A task travels as bytes in its own partition, and to no other task. */
  private static <R> JavaFutureAction<Void> submit(
      JavaSparkContext spark,
      List<? extends TimedTask<R>> tasks,
      CollectionAccumulator<Arrival<R>> arrivals) {
    return spark
        .parallelize(tasks.stream().map(SerializationUtils::serialize).toList(), tasks.size())
        .foreachAsync(
            bytes ->
                arrivals.add(
                    new Arrival<>(
                        TaskContext.getPartitionId(), SharedJob.<TimedTask<R>>open(bytes).run())));
  }

  void run(Supplier<Optional<T>> next) {
    List<Batch> batches = new ArrayList<>();
    try {
      while (true) {
        List<T> tasks =
            TimedTask.draw(next, (long) Math.ceil(TASKS_PER_CORE * Slots.of(spark)) - running);
        running += tasks.size();
        if (running == 0) {
          return;
        }
        if (!tasks.isEmpty()) {
          batches.add(new Batch(tasks));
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

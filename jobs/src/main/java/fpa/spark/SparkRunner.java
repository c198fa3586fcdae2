package fpa.spark;

import fpa.core.Blocks;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Progress;
import fpa.core.Runner;
import fpa.core.Series;
import fpa.core.TimedTask;
import java.io.Serializable;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;

/** Runs tasks on a Spark context of its own. */
@Internal
public final class SparkRunner implements Runner, AutoCloseable {
  private final JavaSparkContext spark;
  private final Waves waves;
  private final int partitions;

  public SparkRunner(
      String name, SparkSettings settings, Progress progress, Consumer<String> warning) {
    this.spark = SparkStart.start(name, settings);
    Set<String> said = new HashSet<>();
    this.waves =
        new Waves(
            spark,
            progress,
            text -> {
              if (said.add(text)) {
                warning.accept(text);
              }
            });
    this.partitions = settings.partitions();
  }

  @Override
  public <R> void run(Job<R> job, Consumer<R> merge) {
    Function<Object, R> tasks = SharedJob.tasks(spark, job);
    waves.runBatched(
        job.name(),
        job.tasks(),
        job.resultBytes(),
        (from, to, slices) -> results(tasks, from, to, partitions > 0 ? partitions : slices),
        toTheEnd(merge));
  }

  /**
   * A job travels as bytes in its own partition, and to no other task. So does its result, whose
   * class Kryo need not know.
   */
  @Override
  public <R> void runEach(Series<R> series, Consumer<R> merge) {
    waves.run(
        series.name(),
        series.count(),
        series.bytesEach(),
        (from, to) ->
            spark
                .parallelize(
                    IntStream.range((int) from, (int) to)
                        .parallel()
                        .mapToObj(index -> SerializationUtils.serialize(series.job().apply(index)))
                        .toList(),
                    (int) (to - from))
                .map(
                    bytes ->
                        SerializationUtils.serialize(
                            (Serializable) SharedJob.<Job<R>>open(bytes).run(0))),
        toTheEnd((byte[] bytes) -> merge.accept(SharedJob.open(bytes))));
  }

  private static <R> Predicate<R> toTheEnd(Consumer<R> merge) {
    return result -> {
      merge.accept(result);
      return true;
    };
  }

  @Override
  public <B> Blocks<B> keep(Job<B> job) {
    return new SparkBlocks<>(
        waves,
        job.name(),
        results(SharedJob.tasks(spark, job), 0, job.tasks(), Math.toIntExact(job.tasks())));
  }

  private <R> JavaRDD<R> results(Function<Object, R> tasks, long from, long to, int slices) {
    return spark.sc().range(from, to, 1, slices).toJavaRDD().map(tasks);
  }

  @Override
  public <R, T extends TimedTask<R>> void runTimed(
      Supplier<Optional<T>> next, BiConsumer<T, R> merge) {
    new TimedBatches<>(spark, merge).run(next);
  }

  /** The address of the web UI, if it is open. */
  public Optional<String> ui() {
    return spark.sc().uiWebUrl().isDefined()
        ? Optional.of(spark.sc().uiWebUrl().get())
        : Optional.empty();
  }

  @Override
  public void close() {
    spark.close();
  }
}

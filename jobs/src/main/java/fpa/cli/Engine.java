package fpa.cli;

import fpa.core.Blocks;
import fpa.core.InProcessRunner;
import fpa.core.InputException;
import fpa.core.Job;
import fpa.core.Progress;
import fpa.core.Runner;
import fpa.core.VectorSupport;
import fpa.report.ProgressBar;
import fpa.spark.SparkRunner;
import fpa.spark.SparkSettings;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides where each job runs, and starts Spark when one first needs it. */
final class Engine implements Runner, AutoCloseable {
  /**
   * Work shorter than this, on the cores at hand, would notice the seconds that Spark takes to
   * start.
   */
  private static final double SPARK_SECONDS = 60;

  private static final double MAX_LOCAL_SECONDS = 30 * 86_400;
  private static final String MASTERS =
      "local(\\[(\\*|[1-9]\\d{0,4})(\\s*,\\s*[1-9]\\d{0,4})?])?|local-cluster\\[\\s*[1-9]\\d*\\s*,\\s*[1-9]\\d*\\s*,\\s*[1-9]\\d*\\s*]|spark://.+:\\d+|yarn|k8s://.+";

  private final String name;
  private final SparkSettings settings;
  private final Progress progress;
  private final PrintWriter err;
  private final int cores = Runtime.getRuntime().availableProcessors();
  private final boolean alwaysSpark;
  private @Nullable SparkRunner spark;
  private boolean toldOfFallback;
  private long started = System.nanoTime();

  Engine(String name, RunOptions options, PrintWriter err) {
    if (options.master != null && !options.master.matches(MASTERS)) {
      throw new InputException(
          "'"
              + options.master
              + "' is no Spark master: use local[N], local-cluster[N,CORES,MiB], spark://HOST:PORT,"
              + " yarn or k8s://URL");
    }
    int partitions =
        options.partitions == null
            ? 0
            : InputException.inRange("--partitions", options.partitions, 1, 100_000);
    this.name = name;
    this.err = err;
    this.alwaysSpark = options.master != null || SparkSettings.submitted();
    this.settings =
        new SparkSettings(
            alwaysSpark ? options.master : "local[*]", options.ui, options.verbose, partitions);
    this.progress =
        Boolean.getBoolean("fpa.terminal")
            ? new ProgressBar(err, () -> System.nanoTime() / 1_000_000 & Long.MAX_VALUE)
            : Progress.NONE;
  }

  @Override
  public <R> void run(Job<R> job, Consumer<R> merge) {
    runnerFor(job, false).run(job, merge);
  }

  @Override
  public <B> Blocks<B> keep(Job<B> job) {
    // Spark can spill what this heap cannot hold.
    return runnerFor(
            job, (double) job.tasks() * job.resultBytes() > Runtime.getRuntime().maxMemory() / 3.0)
        .keep(job);
  }

  /** Refuses work that one machine would not finish, unless a master was named. */
  void requireFeasible(String work, double seconds) {
    if (!alwaysSpark && seconds / cores > MAX_LOCAL_SECONDS) {
      throw new InputException(
          work
              + " would take about "
              + ProgressBar.duration(seconds / cores)
              + " here, past the limit of 30 days; name a --master to run it anyway");
    }
  }

  private Runner runnerFor(Job<?> job, boolean outgrowsHeap) {
    requireFeasible(job.name(), job.seconds());
    if (!alwaysSpark && !outgrowsHeap && job.seconds() / cores < SPARK_SECONDS) {
      return new InProcessRunner(cores, progress);
    }
    if (spark == null) {
      long before = System.nanoTime();
      spark = new SparkRunner(name, settings, progress);
      started += System.nanoTime() - before;
      spark
          .ui()
          .filter(url -> settings.ui())
          .ifPresent(url -> err.println("fpa: Spark's web UI is at " + url));
    }
    return spark;
  }

  /** Says, once, that a worker ran the scalar twin of a vector kernel. */
  void noteFallback() {
    if (!toldOfFallback) {
      toldOfFallback = true;
      err.println(
          "fpa: using the slower scalar kernel, because "
              + VectorSupport.obstacle().orElse("the executors lack the Vector API")
              + (spark == null
                  ? ""
                  : "; on Spark, put --add-modules=jdk.incubator.vector in"
                      + " spark.driver.extraJavaOptions and spark.executor.extraJavaOptions"));
    }
  }

  @Override
  public void close() {
    if (settings.verbose()) {
      err.printf(
          Locale.ROOT,
          "fpa: the work took %.2f s, start-up aside%n",
          (System.nanoTime() - started) / 1e9);
    }
    if (spark != null) {
      spark.close();
    }
  }
}

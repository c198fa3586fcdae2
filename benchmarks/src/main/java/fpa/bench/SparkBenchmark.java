package fpa.bench;

import fpa.core.Progress;
import fpa.core.Runner;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import fpa.spark.SparkRunner;
import fpa.spark.SparkSettings;
import fpa.storage.Logging;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Verifies a file on two cores, in the process or on a Spark that is already running. */
@Warmup(iterations = 2, time = 3)
@Measurement(iterations = 4, time = 3)
public class SparkBenchmark extends Timed {
  @Param("")
  public String file = "";

  @Param("true")
  public boolean spark;

  private Runner runner = Runner.inProcess(2);

  @Setup
  public void start() {
    if (spark) {
      Logging.configure(false, false);
      runner =
          new SparkRunner(
              "benchmark",
              new SparkSettings("local[2]", false, 0),
              Progress.NONE,
              System.err::println);
    }
  }

  @Benchmark
  public Verdict verify() {
    return new Verifier(runner).verify(Path.of(file));
  }

  @TearDown
  public void stop() {
    if (runner instanceof SparkRunner started) {
      started.close();
    }
  }
}

package fpa.bench;

import fpa.core.Runner;
import java.util.Map;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The JMH settings of every benchmark: one worker thread, in a warm JVM of its own. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 1, time = 3)
@Measurement(iterations = 2, time = 2)
@Fork(value = 1, jvmArgsPrepend = "@jobs/jvm.options")
public abstract class Timed {
  protected static final Runner ONE_CORE = Runner.inProcess(1);

  /** The mean seconds of one call. A benchmark throws if its answer is not the yardstick's. */
  static double seconds(
      Class<? extends Timed> benchmark, Map<String, Object> parameters, String... jvmOptions)
      throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(benchmark.getName())
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .jvmArgsAppend(jvmOptions);
    parameters.forEach((name, value) -> options.param(name, value.toString()));
    return new org.openjdk.jmh.runner.Runner(options.build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }

  protected static void require(Object answer, String expected) {
    if (!answer.toString().equals(expected)) {
      throw new IllegalStateException("fpa says " + answer + " and the yardstick " + expected);
    }
  }
}

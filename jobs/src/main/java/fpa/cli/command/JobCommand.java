package fpa.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fpa.cli.engine.Engine;
import fpa.cli.option.RunOptions;
import fpa.core.InputException;
import fpa.report.Advice;
import fpa.report.Report;
import fpa.spark.SparkSettings;
import fpa.storage.Outputs;
import fpa.storage.Place;
import fpa.storage.YarnAttempts;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command does around its work: files are committed, then the result is printed. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExample:%n")
abstract class JobCommand implements Callable<Integer> {
  @Mixin final RunOptions options = new RunOptions();

  @Spec @Nullable CommandSpec spec;

  OutputStream standardOutput = OutputStream.nullOutputStream();

  /** Once the data have standard output, the report goes to standard error. */
  private boolean reportAside;

  private Optional<YarnAttempts> attempts = Optional.empty();

  /** Takes standard output for the data, and returns the writer of it. */
  Consumer<Outputs.Contents> claimStandardOutput() {
    reportAside = true;
    return contents -> {
      try {
        contents.writeTo(standardOutput);
        standardOutput.flush();
      } catch (IOException | UncheckedIOException e) {
        throw new IllegalStateException("cannot write to standard output", e);
      }
    };
  }

  /** Claims a file, or standard output for "-", and returns the writer of it. */
  Consumer<Outputs.Contents> claim(String path, Outputs outputs) {
    if (Place.isStandard(path)) {
      return claimStandardOutput();
    }
    Place file = Place.of(path);
    outputs.claim(file);
    return contents -> outputs.write(file, contents);
  }

  PrintWriter err() {
    return requireNonNull(spec).commandLine().getErr();
  }

  abstract Report run(Engine engine, Outputs outputs);

  @Override
  public final Integer call() {
    CommandLine line = requireNonNull(spec).commandLine();
    try {
      attempts = YarnAttempts.here();
      OptionalInt settled =
          attempts.isPresent() ? attempts.get().settled(options.result()) : OptionalInt.empty();
      if (settled.isPresent()) {
        err()
            .println(
                "fpa: an earlier attempt ended with status "
                    + settled.getAsInt()
                    + ", which stands");
        return settled.getAsInt();
      }
      Report report = runAndCommit(line);
      recordAttempt(report.exitStatus());
      report.print(reportAside ? line.getErr() : line.getOut(), options.json());
      if (line.getOut().checkError()) {
        throw new IOException("cannot write to standard output");
      }
      return report.exitStatus();
    } catch (InputException e) {
      return fail(line, Report.statusOf(e), Advice.of(e), e);
    } catch (OutOfMemoryError e) {
      return fail(line, 3, "out of memory; give Java more, as in FPA_JAVA_OPTS=-Xmx8g", e);
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      // Spark throws checked exceptions without declaring them.
      return fail(line, 3, "the run failed: " + reason(e), e);
    }
  }

  private Report runAndCommit(CommandLine line) throws IOException {
    Engine engine = options.engine(line);
    try (Outputs outputs = new Outputs(options.overwrite(), engine::stopSpark)) {
      Place result =
          Optional.ofNullable(options.result())
              .filter(path -> !Place.isStandard(path))
              .map(Place::of)
              .orElse(null);
      Report report;
      // Spark stops first, so that no task writes while the outputs are renamed or removed.
      try (engine) {
        engine.announce();
        if (result != null) {
          outputs.claim(result);
        }
        report = run(engine, outputs);
      }
      if (result != null) {
        write(report, result, outputs);
      }
      outputs.commit();
      return report;
    }
  }

  /**
   * fpa's own failures state their direct cause. Spark wraps it in messages such as "Job aborted",
   * so the innermost is added.
   */
  private static String reason(Throwable failure) {
    Throwable root = failure;
    int depth = 0;
    for (Throwable cause = failure.getCause(); cause != null; cause = cause.getCause(), depth++) {
      root = cause;
    }
    boolean stated = depth == 0 || (depth == 1 && failure instanceof IllegalStateException);
    return firstLine(failure) + (stated ? "" : " (" + firstLine(root) + ")");
  }

  private static String firstLine(Throwable failure) {
    return Objects.toString(failure.getMessage(), failure.toString())
        .lines()
        .findFirst()
        .orElse("");
  }

  private int fail(CommandLine line, int status, @Nullable String message, Throwable cause) {
    line.getErr().println("fpa: " + message);
    if (options.verbose()) {
      cause.printStackTrace(line.getErr());
    }
    String result = options.result();
    boolean recorded =
        result != null
            && SparkSettings.inCluster()
            && recordFailure(
                result,
                new Report()
                    .field("error", message)
                    .field("exitStatus", status)
                    .line("fpa: " + message));
    if (recorded || status != 3) {
      recordAttempt(status);
    }
    return status;
  }

  private void recordAttempt(int status) {
    try {
      if (status != 0 && attempts.isPresent()) {
        attempts.get().record(status);
      }
    } catch (IOException | RuntimeException e) {
      err().println("fpa: YARN may repeat this run: " + firstLine(e));
    }
  }

  /** In cluster deploy mode the result file is all that the user sees. */
  private boolean recordFailure(String path, Report failure) {
    try (Outputs outputs = new Outputs(options.overwrite(), () -> {})) {
      Place result = Place.of(path);
      outputs.claim(result);
      write(failure, result, outputs);
      outputs.commit();
      return true;
    } catch (IOException | RuntimeException e) {
      err().println("fpa: the failure is not recorded: " + firstLine(e));
      return false;
    }
  }

  private void write(Report report, Place result, Outputs outputs) {
    outputs.write(
        result,
        stream ->
            report.print(
                new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), options.json()));
  }
}

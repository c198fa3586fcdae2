package fpa.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fpa.cli.engine.Engine;
import fpa.cli.option.RunOptions;
import fpa.core.InputException;
import fpa.core.RefutedException;
import fpa.report.Advice;
import fpa.report.Report;
import fpa.storage.Outputs;
import fpa.storage.Place;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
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

  abstract Report run(Engine engine, Outputs outputs);

  @Override
  public final Integer call() {
    CommandLine line = requireNonNull(spec).commandLine();
    try {
      Report report = runAndCommit(line);
      report.print(line.getOut(), options.json());
      if (line.getOut().checkError()) {
        throw new IOException("cannot write to standard output");
      }
      return report.exitStatus();
    } catch (InputException e) {
      return fail(line, e instanceof RefutedException ? 1 : 2, Advice.of(e), e);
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
      Place result = options.result() == null ? null : Place.of(options.result());
      Report report;
      // Spark stops first, so that no task writes while the outputs are renamed or removed.
      try (engine) {
        if (result != null) {
          outputs.claim(result, false);
        }
        report = run(engine, outputs);
      }
      if (result != null) {
        outputs.write(
            result,
            stream ->
                report.print(
                    new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), options.json()));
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
    return status;
  }
}

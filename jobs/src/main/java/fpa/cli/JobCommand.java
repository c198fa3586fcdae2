package fpa.cli;

import static java.util.Objects.requireNonNull;

import fpa.core.InputException;
import fpa.core.RefutedException;
import fpa.report.Outputs;
import fpa.report.Report;
import java.io.IOException;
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
    try (Outputs outputs = new Outputs(options.overwrite);
        Engine engine = new Engine("fpa " + line.getCommandName(), options, line.getErr())) {
      Report report = run(engine, outputs);
      outputs.commit();
      report.print(line.getOut(), options.json);
      if (line.getOut().checkError()) {
        throw new IOException("cannot write to standard output");
      }
      return report.exitStatus();
    } catch (InputException e) {
      return fail(line, e instanceof RefutedException ? 1 : 2, e.getMessage(), e);
    } catch (OutOfMemoryError e) {
      return fail(line, 3, "out of memory; give Java more, as in FPA_JAVA_OPTS=-Xmx8g", e);
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      // Spark throws checked exceptions without declaring them.
      return fail(
          line,
          3,
          "the run failed: "
              + Objects.toString(e.getMessage(), e.toString()).lines().findFirst().orElse(""),
          e);
    }
  }

  private int fail(CommandLine line, int status, @Nullable String message, Throwable cause) {
    line.getErr().println("fpa: " + message);
    if (options.verbose) {
      cause.printStackTrace(line.getErr());
    }
    return status;
  }
}

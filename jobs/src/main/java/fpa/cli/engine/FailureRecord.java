package fpa.cli.engine;

import fpa.core.Internal;
import fpa.report.Report;
import fpa.spark.SparkSettings;
import fpa.storage.Outputs;
import fpa.storage.Place;
import fpa.storage.YarnAttempts;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes a failure to the result file, which in cluster deploy mode is all that the user sees. It
 * reads the options itself, since the failure may be that they cannot be parsed.
 */
@Internal
public final class FailureRecord {
  private static final String RESULT = "--result";

  private FailureRecord() {}

  /** Also tells YARN's next attempt, unless that has to do the work again. */
  public static void write(
      List<String> arguments, int status, @Nullable String message, PrintWriter err) {
    Optional<String> path = SparkSettings.inCluster() ? result(arguments) : Optional.empty();
    boolean recorded = false;
    try {
      if (path.isPresent()) {
        try (Outputs outputs = new Outputs(arguments.contains("--overwrite"), () -> {})) {
          StringWriter text = new StringWriter();
          new Report()
              .field("error", message)
              .field("exitStatus", status)
              .line("fpa: " + message)
              .print(text, arguments.contains("--json"));
          outputs.text(Place.of(path.get()), text.toString());
          outputs.commit();
          recorded = true;
        }
      }
    } catch (IOException | RuntimeException e) {
      err.println("fpa: the failure is not recorded: " + firstLine(e));
    }
    if (recorded || status != 3) {
      tellYarn(status, err);
    }
  }

  public static void tellYarn(int status, PrintWriter err) {
    try {
      Optional<YarnAttempts> attempts = status == 0 ? Optional.empty() : YarnAttempts.here();
      if (attempts.isPresent()) {
        attempts.get().record(status);
      }
    } catch (IOException | RuntimeException e) {
      err.println("fpa: YARN may repeat this run: " + firstLine(e));
    }
  }

  private static Optional<String> result(List<String> arguments) {
    int at = arguments.indexOf(RESULT);
    return (at >= 0
            ? arguments.stream().skip(at + 1L).limit(1).filter(next -> !next.startsWith("--"))
            : arguments.stream()
                .filter(each -> each.startsWith(RESULT + "="))
                .map(each -> each.substring(RESULT.length() + 1)))
        .filter(path -> !Place.isStandard(path))
        .findFirst();
  }

  public static String firstLine(Throwable failure) {
    return Objects.toString(failure.getMessage(), failure.toString())
        .lines()
        .findFirst()
        .orElse("");
  }
}

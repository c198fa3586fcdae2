package fpa.cli.option;

import fpa.cli.engine.Engine;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.spark.SparkSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that every command takes. */
@Internal
public final class RunOptions {
  @Option(names = "--json", order = 100, description = "Print one JSON object.")
  boolean json;

  @Option(
      names = "--result",
      order = 100,
      paramLabel = "PATH",
      description = "Also write what is printed to this file, as cluster deploy mode needs.")
  @Nullable String result;

  @Option(
      names = "--master",
      order = 101,
      paramLabel = "URL",
      description =
          "Run on this Spark master, such as 'local[2]'. Without it, small work runs in this"
              + " process and large work on local[*].")
  @Nullable String master;

  @Option(
      names = "--partitions",
      order = 102,
      paramLabel = "P",
      description = "Spark tasks for each wave of work. No result depends on it.")
  @Nullable Integer partitions;

  @Option(names = "--ui", order = 103, description = "Open Spark's web UI while Spark runs.")
  boolean ui;

  @Option(names = "--verbose", order = 104, description = "Show Spark's log, and stack traces.")
  boolean verbose;

  @Option(names = "--overwrite", order = 105, description = "Replace output files that exist.")
  boolean overwrite;

  @Option(
      names = {"-h", "--help"},
      order = 110,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  public boolean json() {
    return json;
  }

  public @Nullable String result() {
    return result;
  }

  public boolean verbose() {
    return verbose;
  }

  public boolean overwrite() {
    return overwrite;
  }

  public Engine engine(CommandLine line) {
    return new Engine(
        line.getParseResult(),
        new SparkSettings(
            master,
            ui,
            partitions == null
                ? 0
                : InputException.inRange("--partitions", partitions, 1, 100_000)),
        verbose,
        line.getErr());
  }
}

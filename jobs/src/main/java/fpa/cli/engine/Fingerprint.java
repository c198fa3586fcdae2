package fpa.cli.engine;

import java.util.Comparator;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * What makes two commands the same job: their options, less those that say where and how it runs.
 */
final class Fingerprint {
  private static final Set<String> IGNORED =
      Set.of(
          "--json",
          "--master",
          "--partitions",
          "--ui",
          "--verbose",
          "--overwrite",
          "--result",
          "--kernel",
          "--time",
          "--steps",
          "--checkpoint");

  private Fingerprint() {}

  /**
   * An input is known by its contents and not its name, and an output or a time only by being asked
   * for.
   */
  static String of(ParseResult parsed) {
    return oneLine(
        parsed.commandSpec().name()
            + parsed.matchedOptionsSet().stream()
                .filter(option -> !IGNORED.contains(name(option)))
                .sorted(Comparator.comparing(Fingerprint::name))
                .map(
                    option ->
                        " "
                            + name(option)
                            + (Set.of("--out", "--search").contains(name(option))
                                ? ""
                                : "=" + String.join(",", option.stringValues())))
                .collect(Collectors.joining()));
  }

  static String command(ParseResult parsed) {
    return oneLine("fpa " + String.join(" ", parsed.originalArgs()));
  }

  /** The name that stored checkpoints have for an option, which a longer alias must not change. */
  private static String name(OptionSpec option) {
    return option.longestName().equals("--distance") ? "--d" : option.longestName();
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\R", " ");
  }
}

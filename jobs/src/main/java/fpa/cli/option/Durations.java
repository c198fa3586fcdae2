package fpa.cli.option;

import static java.util.Objects.requireNonNull;

import fpa.core.Internal;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Lengths of time on the command line, such as 20s, 1.5m or 1h30m. A bare number is seconds. */
@Internal
public final class Durations implements CommandLine.ITypeConverter<Duration> {
  private static final Pattern PART =
      Pattern.compile("\\G\\s*(\\d{1,9}(?:\\.\\d{1,9})?)\\s*(ms|sec|min|s|m|h|d|$)");
  private static final Map<String, Integer> MILLIS =
      Map.of(
          "ms",
          1,
          "",
          1000,
          "s",
          1000,
          "sec",
          1000,
          "m",
          60_000,
          "min",
          60_000,
          "h",
          3_600_000,
          "d",
          86_400_000);

  @Override
  public Duration convert(String text) {
    double millis = 0;
    int end = 0;
    for (Matcher part = PART.matcher(text.strip().toLowerCase(Locale.ROOT));
        part.find() && (end == 0 || !part.group(2).isEmpty());
        end = part.end()) {
      millis += Double.parseDouble(part.group(1)) * requireNonNull(MILLIS.get(part.group(2)));
    }
    if (end < text.strip().length() || millis < 1 || millis > 365 * 86_400e3) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not a time from 1ms to 365d; write it as in 20s, 5m or 1h30m");
    }
    return Duration.ofMillis((long) millis);
  }
}

package fpa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import fpa.channel.ErrorRate;
import fpa.channel.Powerline;
import fpa.core.Internal;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** The results of simulations, as a report and as CSV. */
@Internal
public final class ErrorRates {
  public static final String CSV = "rates.csv";
  public static final String PLOT = "rates.svg";

  /** One array under one noise. Its bits for each slot are log2(M)/n. */
  public record Point(String recipe, double bitsPerSlot, Powerline channel, ErrorRate errors) {}

  private ErrorRates() {}

  public static Report report(List<Point> points) {
    Report report =
        points.size() == 1
            ? fields(points.get(0))
            : new Report().field("results", points.stream().map(ErrorRates::fields).toList());
    String recipe = "";
    for (Point point : points) {
      if (!point.recipe().equals(recipe)) {
        recipe = point.recipe();
        report.line(
            String.format(
                Locale.ROOT,
                "%s: %.2f bits a slot",
                Derivations.printable(recipe),
                point.bitsPerSlot()));
      }
      ErrorRate errors = point.errors();
      report.line(
          String.format(
              Locale.ROOT,
              "  narrowband %s, impulse %s, background %s: %d of %d wrong, %.3g (%.3g to %.3g)",
              plain(point.channel().narrowband()),
              plain(point.channel().impulse()),
              plain(point.channel().background()),
              errors.errors(),
              errors.words(),
              errors.rate(),
              errors.low(),
              errors.high()));
    }
    return report;
  }

  static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toString();
  }

  private static Report fields(Point point) {
    return new Report()
        .field("recipe", point.recipe())
        .field("bitsPerSlot", point.bitsPerSlot())
        .field("narrowband", point.channel().narrowband())
        .field("impulse", point.channel().impulse())
        .field("background", point.channel().background())
        .field("words", point.errors().words())
        .field("errors", point.errors().errors())
        .field("rate", point.errors().rate())
        .field("interval", List.of(point.errors().low(), point.errors().high()));
  }

  public static void csv(List<Point> points, OutputStream out) throws IOException {
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .build(new OutputStreamWriter(out, UTF_8));
    csv.writeRecord(
        "recipe",
        "bits_per_slot",
        "narrowband",
        "impulse",
        "background",
        "words",
        "errors",
        "rate",
        "low",
        "high");
    for (Point point : points) {
      ErrorRate errors = point.errors();
      csv.writeRecord(
          point.recipe(),
          plain(point.bitsPerSlot()),
          plain(point.channel().narrowband()),
          plain(point.channel().impulse()),
          plain(point.channel().background()),
          String.valueOf(errors.words()),
          String.valueOf(errors.errors()),
          plain(errors.rate()),
          plain(errors.low()),
          plain(errors.high()));
    }
    csv.flush();
  }
}

package fpa.report;

import fpa.core.Internal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Error rates against the kind of noise that varies most, with a line for each array and other
 * noise.
 */
@Internal
public final class RatePlot {
  private static final List<String> COLOURS =
      List.of("#173a66", "#b3261e", "#2f6cb0", "#1d7a46", "#a86400", "#6b3fa0");
  private static final int LEGEND_TOP = 322;
  private static final int LEGEND_LINE = 18;
  private static final int LONGEST_LABEL = 70;

  private enum Noise {
    NARROWBAND,
    IMPULSE,
    BACKGROUND;

    double of(ErrorRates.Point point) {
      return switch (this) {
        case NARROWBAND -> point.channel().narrowband();
        case IMPULSE -> point.channel().impulse();
        case BACKGROUND -> point.channel().background();
      };
    }

    long values(List<ErrorRates.Point> points) {
      return points.stream().mapToDouble(this::of).distinct().count();
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final StringBuilder svg = new StringBuilder();
  private final Noise axis;
  private final double widest;
  private final int decades;

  private RatePlot(List<ErrorRates.Point> points) {
    axis =
        Collections.max(
            List.of(Noise.values()),
            Comparator.<Noise>comparingLong(noise -> noise.values(points))
                .thenComparingDouble(noise -> noise.of(points.get(0))));
    widest = points.stream().mapToDouble(axis::of).filter(chance -> chance > 0).max().orElse(1);
    decades =
        Math.max(
            1,
            (int)
                Math.ceil(
                    -Math.log10(
                        points.stream()
                            .mapToDouble(
                                point ->
                                    point.errors().errors() == 0
                                        ? point.errors().high()
                                        : point.errors().low())
                            .min()
                            .orElseThrow())));
  }

  public static String svg(List<ErrorRates.Point> points) {
    return new RatePlot(points).draw(points);
  }

  private double x(double chance) {
    return 60 + 400 * chance / widest;
  }

  private double y(double rate) {
    return 12 + 244 * Math.min(1, -Math.log10(rate) / decades);
  }

  private String draw(List<ErrorRates.Point> points) {
    Map<String, List<ErrorRates.Point>> lines = new LinkedHashMap<>();
    for (ErrorRates.Point point : points) {
      String others =
          Arrays.stream(Noise.values())
              .filter(noise -> noise != axis && noise.values(points) > 1)
              .map(noise -> noise.label() + " " + ErrorRates.plain(noise.of(point)) + ", ")
              .collect(Collectors.joining());
      lines.computeIfAbsent(others + point.recipe(), key -> new ArrayList<>()).add(point);
    }
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 480 %d'"
            + " style='background:#fff;font:12px system-ui,sans-serif' fill='#1b1f24'>",
        LEGEND_TOP + LEGEND_LINE * lines.size());
    for (int decade = 0; decade <= decades; decade++) {
      double height = y(Math.pow(10, -decade));
      add(
          "<path d='M60,%.1fH460' stroke='#d5d9de'/><text x='54' y='%.1f'"
              + " text-anchor='end'>%s</text>",
          height, height + 4, decade == 0 ? "1" : "1e-" + decade);
    }
    for (int tick = 0; tick <= 4; tick++) {
      add(
          "<path d='M%1$.1f,12V256' stroke='#d5d9de'/><text x='%1$.1f' y='274'"
              + " text-anchor='middle'>%2$s</text>",
          x(widest * tick / 4),
          new BigDecimal(widest * tick / 4, new MathContext(3)).stripTrailingZeros());
    }
    add("<text x='260' y='294' text-anchor='middle'>probability of %s noise</text>", axis.label());
    add(
        "<text transform='translate(12,134) rotate(-90)' text-anchor='middle'>error rate, with 95%%"
            + " interval</text>");
    int number = 0;
    for (Map.Entry<String, List<ErrorRates.Point>> line : lines.entrySet()) {
      drawLine(line.getKey(), line.getValue(), number++);
    }
    return svg.append("</svg>\n").toString();
  }

  /** A point without errors has only its interval. */
  private void drawLine(String label, List<ErrorRates.Point> points, int number) {
    String colour = COLOURS.get(number % COLOURS.size());
    String stroke =
        "stroke='"
            + colour
            + "' stroke-width='2' fill='none'"
            + (number / COLOURS.size() % 2 == 1 ? " stroke-dasharray='6 4'" : "");
    StringJoiner corners = new StringJoiner(" ");
    for (ErrorRates.Point point :
        points.stream().sorted(Comparator.comparingDouble(axis::of)).toList()) {
      double across = x(axis.of(point));
      add(
          "<path d='M%.1f,%.1fV%.1f' stroke='%s'/>",
          across, y(point.errors().low()), y(point.errors().high()), colour);
      if (point.errors().errors() > 0) {
        add(
            "<circle cx='%.1f' cy='%.1f' r='2.5' fill='%s'/>",
            across, y(point.errors().rate()), colour);
        corners.add(String.format(Locale.ROOT, "%.1f,%.1f", across, y(point.errors().rate())));
      }
    }
    int height = LEGEND_TOP + LEGEND_LINE * number;
    add(
        "<polyline points='%s' %s/><path d='M12,%dH44' %s/><text x='52' y='%d'>%s</text>",
        corners, stroke, height - 4, stroke, height, asText(label));
  }

  /**
   * Any character that could be markup becomes a numeric entity, and one that XML forbids a
   * question mark.
   */
  private static String asText(String label) {
    return label
        .codePoints()
        .limit(LONGEST_LABEL)
        .mapToObj(
            c ->
                c < ' ' || (c >= 0xD800 && c < 0xE000) || c == 0xFFFE || c == 0xFFFF
                    ? "?"
                    : "<>&'\"".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c))
        .collect(Collectors.joining("", "", label.codePoints().count() > LONGEST_LABEL ? "…" : ""));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}

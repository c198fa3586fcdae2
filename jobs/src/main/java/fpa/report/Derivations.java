package fpa.report;

import fpa.array.Shape;
import fpa.bound.Bound;
import fpa.bound.Derivation;
import fpa.bound.Published;
import fpa.bound.rules.Side;
import fpa.core.Counting;
import fpa.core.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts bounds into words. */
@Internal
public final class Derivations {
  /** Premises can nest as deep as a row is long. */
  private static final int MAX_LINES = 10;

  private static final int MAX_DETAILS = 3;
  private static final long MAX_BUILT_ENTRIES = 10_000_000_000L;

  private Derivations() {}

  public static String cell(Shape shape, int d) {
    return "M_" + shape.lambda() + "(" + shape.n() + "," + d + ")";
  }

  /** Each step on a line, with its premises indented below it. */
  public static List<String> lines(Derivation derivation, Side side) {
    List<String> lines = new ArrayList<>();
    add(derivation, side, "", lines);
    return lines;
  }

  private static void add(Derivation step, Side side, String indent, List<String> lines) {
    String claim =
        indent
            + cell(step.shape(), step.d())
            + " "
            + (side == Side.UPPER ? "<=" : ">=")
            + " "
            + Rounding.text(step.value(), side == Side.UPPER)
            + ": ";
    if (lines.size() >= MAX_LINES && !step.premises().isEmpty()) {
      lines.add(claim + "see that cell");
      return;
    }
    // A run of one rule is told once.
    Derivation last = step;
    int times = 1;
    for (;
        last.premises().size() == 1
            && last.premises().get(0).rule() == step.rule()
            && last.premises().get(0).premises().size() == 1;
        times++) {
      last = last.premises().get(0);
    }
    lines.add(claim + step.rule().reason() + (times > 1 ? ", " + times + " times" : ""));
    List<String> details = step.details();
    details.stream()
        .limit(MAX_DETAILS)
        .forEach(detail -> lines.add(indent + "  " + printable(detail)));
    if (details.size() > MAX_DETAILS) {
      lines.add(indent + "  and " + (details.size() - MAX_DETAILS) + " more");
    }
    last.premises().stream()
        .distinct()
        .forEach(premise -> add(premise, side, indent + "  ", lines));
  }

  /** The shell command that builds a cell's array, or the first rows of one that no disk holds. */
  public static String command(Bound bound) {
    boolean whole =
        Counting.saturated(bound.constructed().size()) < MAX_BUILT_ENTRIES / bound.shape().n();
    return "./fpa build '"
        + bound.constructed().recipe().toString().replace("'", "'\\''")
        + "' --out array.txt"
        + (whole ? "" : " --limit 100000");
  }

  /** A file's name may hold line ends and terminal codes. */
  static String printable(String text) {
    return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", "?") : text;
  }

  /** A cell's fields, as bound and bounds.json give them. */
  public static Report fields(Bound bound) {
    return new Report()
        .field("n", bound.shape().n())
        .field("lambda", bound.shape().lambda())
        .field("d", bound.d())
        .field("lower", bound.lower())
        .field("upper", bound.upper())
        .field("lowerBy", bound.lowerBy().rule().label())
        .field("upperBy", bound.upperBy().rule().label())
        .field("constructed", bound.constructed().size())
        .field("recipe", bound.constructed().recipe())
        .field("exact", bound.isExact())
        .field(
            "published",
            Published.of(bound)
                .map(
                    value ->
                        new Report()
                            .field("lower", value.lower())
                            .field("upper", value.upper())
                            .field("source", value.source())
                            .field("against", value.against(bound)))
                .orElse(null));
  }

  /** A cell with both derivations and its command. */
  public static Report explain(Bound bound) {
    String cell = cell(bound.shape(), bound.d());
    List<String> lower = lines(bound.lowerBy(), Side.LOWER);
    List<String> upper = lines(bound.upperBy(), Side.UPPER);
    Report report =
        fields(bound)
            .field("lowerDerivation", lower)
            .field("upperDerivation", upper)
            .field("command", command(bound))
            .line(
                bound.isExact()
                    ? cell + " = " + bound.lower()
                    : bound.lower() + " <= " + cell + " <= " + bound.upper())
            .line("lower:")
            .lines(() -> lower.stream().map(line -> "  " + line))
            .line("upper:")
            .lines(() -> upper.stream().map(line -> "  " + line));
    published(bound).ifPresent(text -> report.line("published: " + text));
    return report
        .line("constructed: " + bound.constructed().size() + " rows, by")
        .line("  " + printable(command(bound)));
  }

  static Optional<String> published(Bound bound) {
    return Published.of(bound)
        .map(
            value ->
                (value.lower() == null
                        ? ""
                        : "at least " + value.lower() + (value.upper() == null ? "" : " and "))
                    + (value.upper() == null ? "" : "at most " + value.upper())
                    + " ("
                    + value.source()
                    + "); our "
                    + value.against(bound));
  }
}

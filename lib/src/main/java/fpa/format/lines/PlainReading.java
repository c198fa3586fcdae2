package fpa.format.lines;

import fpa.array.Doubt;
import fpa.core.InputException;
import fpa.core.Remedy;
import fpa.format.input.ReadOptions;
import fpa.format.input.Span;
import fpa.format.input.Tokens;
import fpa.format.lines.OtherReadings.Ambiguous;
import fpa.format.lines.OtherReadings.Outcome;
import fpa.format.lines.OtherReadings.Take;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first lines of a text, read a row to a line. Each subclass tries rivals of one kind. */
class PlainReading {
  static final int MAX_CELLS = 64;
  static final Pattern INFINITY = Pattern.compile("(?i)\u221E|inf|infty|infinity|oo|\\\\infty");
  private static final Pattern TOTAL = Pattern.compile("(?i)\\W*(grand )?(totals?|sums?)\\b.*");

  /** Labels and figures beside the rows seldom take more columns than this on a side. */
  private static final int MAX_OTHER_COLUMNS = 3;

  final String file;

  final TokenLines text;

  final SymbolTable plain;

  final String plainFormat;

  final ReadOptions options;

  final List<TokenLines.Line> lines;

  /**
   * Holds the reading of one text.
   *
   * @param plain the first rows, read a row to a line, or none if that fails
   * @param plainFormat the name of that reading
   */
  PlainReading(
      String file, TokenLines text, SymbolTable plain, String plainFormat, ReadOptions options) {
    this.file = file;
    this.text = text;
    this.plain = plain;
    this.plainFormat = plainFormat;
    this.options = options;
    this.lines = text.lines();
  }

  PlainReading(PlainReading same) {
    this(same.file, same.text, same.plain, same.plainFormat, same.options);
  }

  enum Kind {
    INTEGER,
    CHARACTER,
    WORD
  }

  static Kind kind(String token) {
    return Tokens.integer(token).isPresent()
        ? Kind.INTEGER
        : token.codePointCount(0, token.length()) == 1 && Character.isLetter(token.codePointAt(0))
            ? Kind.CHARACTER
            : Kind.WORD;
  }

  Optional<Outcome> doubt(Doubt.Reach reach, int line, String readings, Remedy remedy) {
    return Optional.of(
        new Ambiguous(
            new Doubt(
                reach,
                InputException.settledBy(
                    remedy, file + " is ambiguous: line " + line + " " + readings))));
  }

  /** A doubt between the plain reading and another. */
  Optional<Outcome> either(Doubt.Reach reach, LineFormat other, String meaning) {
    return doubt(
        reach,
        lines.get(0).number(),
        "could be " + meaning + ", or one row as it stands",
        Remedy.of(Remedy.Kind.NAME_FORMAT, other.label(), plainFormat));
  }

  static Optional<Outcome> take(LineFormat format) {
    return Optional.of(new Take(format, null));
  }

  /** The spans of three columns or more that leave out a few at the ends, widest first. */
  static Stream<Span> narrower(Span span) {
    return IntStream.rangeClosed(1, Math.min(2 * MAX_OTHER_COLUMNS, span.size() - 3))
        .boxed()
        .flatMap(
            dropped ->
                IntStream.iterate(
                        Math.min(dropped, MAX_OTHER_COLUMNS),
                        left -> left >= 0 && dropped - left <= MAX_OTHER_COLUMNS,
                        left -> left - 1)
                    .mapToObj(left -> new Span(span.first() + left, span.last() - dropped + left)));
  }

  /** A last line unlike the rows, which sums their columns or is labelled as their total. */
  Optional<Outcome> totals(SymbolTable table) {
    List<List<String>> rows = table.rows();
    int above = rows.size() - 1;
    if (!text.isWhole() || above < 2 || rows.size() != lines.size() || !table.isRectangular()) {
      return Optional.empty();
    }
    SymbolTable others = new SymbolTable(rows.subList(0, above));
    boolean sums =
        IntStream.range(0, table.length())
            .allMatch(
                place ->
                    Tokens.small(rows.get(above).get(place)).orElse(-1)
                        == others.column(place).stream()
                            .mapToLong(cell -> Tokens.small(cell).orElse(Integer.MIN_VALUE))
                            .sum());
    return !others.isUsual(rows.get(above))
            && (TOTAL.matcher(lines.get(above).text()).matches()
                || (sums && above > 2 && !others.counts().keySet().containsAll(rows.get(above))))
        ? doubt(
            Doubt.Reach.ANY_USE,
            lines.get(above).number(),
            "could be a row, or the totals of the columns",
            Remedy.of(Remedy.Kind.CHOOSE_LINES, new Span(1, lines.get(above).number() - 1)))
        : Optional.empty();
  }
}

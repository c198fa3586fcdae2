package fpa.format.lines;

import static java.util.Objects.requireNonNull;

import fpa.array.Doubt;
import fpa.core.InputException;
import fpa.core.Remedy;
import fpa.field.ElementNotation;
import fpa.format.input.ReadOptions;
import fpa.format.input.Span;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sets the reading of a row to a line against the other ways that its lines could be meant. One of
 * those is taken only if it accounts for everything and the first cannot be right. Where two could
 * be right, there is a doubt.
 */
final class Rivals {
  /** Labels and figures beside the rows seldom take more columns than this on a side. */
  private static final int MAX_OTHER_COLUMNS = 3;

  private static final int MAX_LINES_TO_A_ROW = 4;
  private static final int MAX_CELLS = 64;
  private static final Pattern INFINITY =
      Pattern.compile("(?i)\u221E|inf|infty|infinity|oo|\\\\infty");
  private static final Pattern ROUNDED = Pattern.compile("\\d[.,]?\\d*[eE]\\+?\\d\\d");

  /** What to do instead of reading a row to a line. */
  sealed interface Outcome {}

  /** Read it as the options say. */
  record Take(LineFormat format, @Nullable Span columns) implements Outcome {}

  record Hesitate(Doubt doubt) implements Outcome {}

  private final String file;
  private final TokenLines text;
  private final SymbolTable plain;
  private final String plainFormat;
  private final ReadOptions options;
  private final List<TokenLines.Line> lines;

  /**
   * Compares the readings of one text.
   *
   * @param plain the first rows, read a row to a line, or none if that fails
   * @param plainFormat the name of that reading
   */
  Rivals(
      String file,
      TokenLines text,
      SymbolTable plain,
      LineFormat plainFormat,
      ReadOptions options) {
    this.file = file;
    this.text = text;
    this.plain = plain;
    this.plainFormat = plainFormat.label();
    this.options = options;
    this.lines = text.lines();
  }

  /** Nothing, if a line is a row. */
  Optional<Outcome> judge() {
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    // The characters of a field element are not symbols.
    boolean elements =
        !Respelling.isGrouped(text)
            && lines.stream()
                .flatMap(line -> line.tokens().stream())
                .anyMatch(
                    token ->
                        token.length() > 1
                            && !Tokens.isNumber(token)
                            && ElementNotation.isEvident(token));
    Optional<Outcome> outcome =
        lostZeros()
            .or(() -> elements ? Optional.empty() : squares().or(this::wordsSideBySide))
            .or(this::fixedWord)
            .or(this::repeatedHeader);
    // Columns that are joined into one string can agree by chance.
    if (outcome.isEmpty()
        && !elements
        && plain.isNearlyArray()
        && plain.length() > lines.get(0).tokens().size()
        && (text.hasHeader() || !plain.isArray())) {
      outcome = columnOfWords();
    }
    if (outcome.isPresent() || plain.isNearlyArray()) {
      return outcome;
    }
    if (lines.size() == 1) {
      return singleRow();
    }
    return (elements ? Optional.<Outcome>empty() : columnOfWords())
        .or(this::hexadecimal)
        .or(
            () ->
                plain.hasArrayAsColumns()
                    ? Optional.empty()
                    : otherColumns().or(this::supports).or(this::wrapped).or(this::noArray));
  }

  private Optional<Outcome> doubt(Doubt.Reach reach, int line, String readings, Remedy remedy) {
    return Optional.of(
        new Hesitate(
            new Doubt(
                reach,
                InputException.settledBy(
                    remedy, file + " is ambiguous: line " + line + " " + readings))));
  }

  /** A doubt between the plain reading and another. */
  private Optional<Outcome> either(Doubt.Reach reach, LineFormat other, String meaning) {
    return doubt(
        reach,
        lines.get(0).number(),
        "could be " + meaning + ", or one row as it stands",
        Remedy.of(Remedy.Kind.NAME_FORMAT, other.label(), plainFormat));
  }

  private static Optional<Outcome> take(LineFormat format) {
    return Optional.of(new Take(format, null));
  }

  private Optional<Outcome> lostZeros() {
    List<String> tokens = text.singleTokens().orElse(List.of());
    if (tokens.size() > 1
        && tokens.stream().anyMatch(ROUNDED.asMatchPredicate())
        && tokens.stream().allMatch(token -> Tokens.isNumber(token.replace(',', '.')))) {
      throw new InputException(
          file
              + " has numbers such as "
              + Text.shown(
                  tokens.stream().filter(ROUNDED.asMatchPredicate()).findFirst().orElseThrow())
              + ": a spreadsheet has rounded its words, so save them again as text");
    }
    if (tokens.size() < 2
        || !tokens.stream()
            .allMatch(
                token ->
                    Tokens.isDigits(token) && token.charAt(0) != '0' && token.length() < 100)) {
      return Optional.empty();
    }
    int longest = tokens.stream().mapToInt(String::length).max().orElseThrow();
    boolean uneven = tokens.stream().anyMatch(token -> token.length() < longest);
    for (int n = longest + (uneven ? 0 : 1); n <= 2 * longest && n > 2; n++) {
      SymbolTable padded = Respelling.padded(text, n).table();
      if ((padded.isArray()
              && (uneven || !plain.isArray())
              && (n == longest || padded.counts().size() <= n / 2 + 1 || uneven))
          || (n == longest
              && padded.mostlyAgrees()
              && !plain.isArray()
              && Tokens.agreement(padded.rows(), row -> row.stream().sorted().toList())
                  > Tokens.consistency(
                      tokens.stream().map(token -> Tokens.characters(List.of(token))).toList()))) {
        int line =
            lines
                .get(
                    Math.max(
                        0,
                        IntStream.range(0, tokens.size())
                            .filter(i -> tokens.get(i).length() < longest)
                            .findFirst()
                            .orElse(0)))
                .number();
        return doubt(
            Doubt.Reach.ANY_USE,
            line,
            "could be a string of "
                + n
                + " digits whose leading zeros a spreadsheet dropped, or a row as it stands",
            Remedy.of(
                Remedy.Kind.NAME_FORMAT_AND_LENGTH, LineFormat.PADDED.label(), n, plainFormat));
      }
    }
    return Optional.empty();
  }

  private Optional<Outcome> squares() {
    if (!text.isWhole() || lines.size() < 3 || lines.get(0).tokens().size() < 2) {
      return Optional.empty();
    }
    if (lines.stream()
            .allMatch(
                line ->
                    line.tokens().size() == lines.size()
                        && line.tokens().stream()
                            .allMatch(token -> token.length() > 1 && token.length() < MAX_CELLS))
        && !new SymbolTable(lines.stream().map(TokenLines.Line::tokens).toList()).isNearlyArray()) {
      Respelling layers = Respelling.superimposed(text);
      if (layers.isStackOfSquares() && options.ingredient()) {
        return take(LineFormat.SUPERIMPOSED);
      }
      if (layers.rows().size() > lines.size() && layers.table().isNearlyArray()) {
        return either(
            Doubt.Reach.ANY_USE, LineFormat.SUPERIMPOSED, "a row of superimposed squares");
      }
    }
    Respelling stacked = Respelling.squares(text);
    // One band of squares is an array as it stands, and an ingredient's checker takes it so.
    if (stacked.rows().size() > lines.size()
        && stacked.isStackOfSquares()
        && lines.size() > stacked.rows().get(0).size()) {
      return options.ingredient() && !plain.isArray()
          ? take(LineFormat.SQUARES)
          : either(Doubt.Reach.ANY_USE, LineFormat.SQUARES, "rows of squares side by side");
    }
    return Optional.empty();
  }

  private Optional<Outcome> wordsSideBySide() {
    Respelling words = Respelling.words(text);
    SymbolTable table = words.table();
    if (words.rows().size() <= lines.size()) {
      return Optional.empty();
    }
    boolean asStrings =
        table.length() > 2
            && table.mostlyAgrees()
            && table.isMostlyDistinct()
            && 4 * table.rows().stream().filter(row -> row.size() == table.length()).count()
                > 3L * table.rows().size()
            && (table.isNearlyArray() || !plain.isNearlyArray());
    List<String> tokens = lines.stream().flatMap(line -> line.tokens().stream()).toList();
    boolean asMasks =
        tokens.size() > 2
            && new HashSet<>(tokens).size() == tokens.size()
            && tokens.stream()
                .allMatch(token -> token.length() < 100 && Tokens.mask(token, 10).isPresent())
            && Tokens.agreement(tokens, token -> Tokens.mask(token, 10).orElseThrow().bitCount())
                == 1
            && (lines.size() == 1 || tokens.size() > 8);
    if (!(asStrings || asMasks)
        || (text.isWhole() && Respelling.squares(text).isStackOfSquares())) {
      return Optional.empty();
    }
    // Blanks also group the symbols of one long row, and commas do not.
    boolean couldBeGroups =
        lines.size() > 1
            && lines.stream().map(line -> line.tokens().size()).distinct().count() == 1
            && (Respelling.isGrouped(text) || text.isBetweenBlanks())
            && asStrings;
    return couldBeGroups
        ? either(Doubt.Reach.ANY_USE, LineFormat.WORDS, "several words side by side")
        : take(LineFormat.WORDS);
  }

  private enum Kind {
    INTEGER,
    CHARACTER,
    WORD
  }

  private static Kind kind(String token) {
    return Tokens.integer(token).isPresent()
        ? Kind.INTEGER
        : token.codePointCount(0, token.length()) == 1 && Character.isLetter(token.codePointAt(0))
            ? Kind.CHARACTER
            : Kind.WORD;
  }

  /**
   * A word that stands in the same place of every row, among symbols of another kind, is no symbol.
   */
  private Optional<Outcome> fixedWord() {
    if (plain.rows().size() < 2 || !plain.isRectangular() || plain.length() < 3) {
      return Optional.empty();
    }
    Kind usual = Tokens.commonest(plain.rows().get(0), Rivals::kind);
    Map<String, Long> counts = plain.counts();
    for (int place = 0; place < plain.length(); place++) {
      String word = plain.rows().get(0).get(place);
      boolean symbol =
          kind(word) == usual
              || kind(word) == Kind.INTEGER
              || INFINITY.matcher(word).matches()
              || ElementNotation.isEvident(word)
              || (kind(word) == Kind.CHARACTER && (counts.containsKey("9") || usual == Kind.WORD));
      if (!symbol
          && counts.getOrDefault(word, 0L) % plain.rows().size() == 0
          && new HashSet<>(plain.column(place)).size() == 1
          && IntStream.range(0, plain.length())
              .mapToObj(plain::column)
              .allMatch(column -> !column.contains(word) || new HashSet<>(column).size() == 1)) {
        return columnOfWords()
            .or(this::otherColumns)
            .or(
                () ->
                    doubt(
                        Doubt.Reach.ANY_USE,
                        lines.get(0).number(),
                        "has "
                            + Text.shown(word)
                            + " where every row has it, so it could be a label or a symbol",
                        Remedy.of(Remedy.Kind.CHOOSE_COLUMNS, "FIRST-LAST", plainFormat)));
      }
    }
    return Optional.empty();
  }

  /** The identity can be a header, or the top line of each permutation in two-line notation. */
  private Optional<Outcome> repeatedHeader() {
    List<List<String>> rows = plain.rows();
    if (!plain.isArray()
        || plain.length() < 3
        || options.skip() >= 0
        || !Tokens.isNumbering(rows.get(0))
        || Collections.frequency(rows, rows.get(0)) < 2) {
      return Optional.empty();
    }
    if (rows.size() >= 4
        && rows.size() % 2 == 0
        && IntStream.range(0, rows.size() / 2).allMatch(i -> rows.get(2 * i).equals(rows.get(0)))
        && Collections.frequency(rows, rows.get(0)) < rows.size()) {
      return doubt(
          Doubt.Reach.AS_ARRAY,
          lines.get(0).number(),
          "recurs as every other row, so it could be the top of two-line notation, which must be"
              + " deleted, or a repeated row",
          Remedy.of(Remedy.Kind.NAME_FORMAT, plainFormat));
    }
    int line = lines.get(0).number();
    boolean first = lines.get(0).tokens().equals(rows.get(0));
    return first
            && (!text.isBetweenBlanks()
                || Respelling.isGrouped(text)
                || lines.get(0).text().contains("  "))
            && new HashSet<>(rows).size() == rows.size() - 1
        ? doubt(
            Doubt.Reach.UNLESS_CHECKED,
            line,
            "could number the columns, or be a row that recurs",
            Remedy.of(Remedy.Kind.SKIP_OR_KEEP_LINE, line))
        : Optional.empty();
  }

  private Optional<Outcome> singleRow() {
    if (plain.rows().isEmpty() || options.n() > 0) {
      return Optional.empty();
    }
    List<String> row = plain.rows().get(0);
    for (int n = 3; 2 * n <= row.size(); n++) {
      if (row.size() % n == 0 && Tokens.isBalanced(row.subList(0, n))) {
        SymbolTable cut = Respelling.flat(text, n).table();
        if (cut.isNearlyArray() && cut.isMostlyDistinct() && cut.length() == n) {
          return doubt(
              Doubt.Reach.UNLESS_CHECKED,
              lines.get(0).number(),
              "could be one row, or " + row.size() / n + " rows of length " + n,
              Remedy.of(
                  Remedy.Kind.NAME_FORMAT_AND_LENGTH, LineFormat.FLAT.label(), n, plainFormat));
        }
      }
    }
    List<String> symbols =
        row.stream()
            .distinct()
            .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
            .toList();
    boolean usual =
        Tokens.isNumbering(symbols)
            || symbols.equals(List.of("1", "-1"))
            || symbols.equals(List.of("+", "-"))
            || (row.size() > symbols.size()
                && symbols.size() > 1
                && symbols.stream()
                    .allMatch(
                        symbol ->
                            kind(symbol) == Kind.CHARACTER || ElementNotation.isEvident(symbol)))
            || String.join("", symbols)
                .equals("abcdefghijklmnopqrstuvwxyz".substring(0, Math.min(26, symbols.size())));
    return usual && Tokens.isBalanced(row) && text.skipped().isEmpty()
        ? Optional.empty()
        : doubt(
            Doubt.Reach.UNLESS_CHECKED,
            lines.get(0).number(),
            "is the only row, so it could be several rows run together, or no array at all",
            Remedy.of(
                Remedy.Kind.NAME_FORMAT_AND_LENGTH, LineFormat.FLAT.label(), "N", plainFormat));
  }

  private Optional<Outcome> columnOfWords() {
    int cells = lines.stream().mapToInt(line -> line.tokens().size()).min().orElseThrow();
    Map<Span, SymbolTable> fitting = new LinkedHashMap<>();
    for (int column = 1; cells > 1 && column <= Math.min(cells, MAX_CELLS); column++) {
      SymbolTable table = Respelling.columns(text, new Span(column, column)).table();
      if (table.mostlyAgrees()
          && table.isMostlyDistinct()
          && table.length() > (table.isNearlyArray() ? 2 : 4)
          && table.length() < lines.get(0).tokens().stream().mapToInt(String::length).sum()) {
        fitting.put(new Span(column, column), table);
      }
    }
    if (fitting.values().stream().anyMatch(SymbolTable::isNearlyArray)) {
      fitting.values().removeIf(table -> !table.isNearlyArray());
    }
    if (fitting.isEmpty()) {
      return Optional.empty();
    }
    Span first = fitting.keySet().iterator().next();
    SymbolTable words = requireNonNull(fitting.get(first));
    long alike = Respelling.words(text).rows().stream().filter(words::isUsual).count();
    // Rows that agree as they stand may be long words in groups, and other columns may hold more
    // words.
    return fitting.size() == 1
            && ((!plain.mostlyAgrees()
                    && alike <= words.rows().stream().filter(words::isUsual).count())
                || text.hasHeader())
        ? Optional.of(new Take(LineFormat.AUTO, first))
        : doubt(
            Doubt.Reach.UNLESS_CHECKED,
            lines.get(0).number(),
            "could be one row, or have a word in column "
                + fitting.keySet().stream().map(Span::toString).collect(Collectors.joining(" or ")),
            Remedy.of(Remedy.Kind.CHOOSE_COLUMNS, first, plainFormat));
  }

  private Optional<Outcome> hexadecimal() {
    List<String> tokens = text.singleTokens().orElse(List.of());
    List<BigInteger> masks =
        tokens.stream().flatMap(token -> Tokens.mask(token, 16).stream()).toList();
    boolean lettered =
        tokens.stream()
            .anyMatch(token -> !Tokens.isDigits(token) && Tokens.mask(token, 16).isPresent());
    if (masks.size() < Math.max(2, tokens.size() - 1)
        || plain.mostlyAgrees()
        || tokens.stream().allMatch(token -> token.matches("[01]+"))) {
      return Optional.empty();
    }
    double agreement = Tokens.agreement(masks, BigInteger::bitCount);
    boolean balanced =
        masks.stream().mapToInt(BigInteger::bitLength).max().orElseThrow()
            == 2 * masks.get(0).bitCount();
    return (lettered ? agreement > 0.5 : agreement == 1 && balanced && tokens.get(0).length() > 1)
        ? either(Doubt.Reach.ANY_USE, LineFormat.HEX, "a bit mask in hexadecimal")
        : Optional.empty();
  }

  /** An array between other columns. Those are dropped only if they cannot be symbols. */
  private Optional<Outcome> otherColumns() {
    int width = lines.get(0).tokens().size();
    if (lines.stream().anyMatch(line -> line.tokens().size() != width)) {
      return Optional.empty();
    }
    for (int dropped = 1; dropped <= 2 * MAX_OTHER_COLUMNS && width - dropped > 2; dropped++) {
      for (int left = Math.min(dropped, MAX_OTHER_COLUMNS);
          left >= 0 && dropped - left <= MAX_OTHER_COLUMNS;
          left--) {
        Span span = new Span(left + 1, width - (dropped - left));
        SymbolTable inner = Respelling.columns(text, span).table();
        if ((inner.isArray() || (inner.isNearlyArray() && lines.size() > 4))
            && inner.isMostlyDistinct()
            && IntStream.of(0, inner.length() - 1)
                .noneMatch(
                    place ->
                        inner.column(place).stream().distinct().count() == 1
                            && kind(inner.rows().get(0).get(place))
                                != Tokens.commonest(inner.rows().get(0), Rivals::kind))) {
          return otherColumns(span, inner, width);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Outcome> otherColumns(Span span, SymbolTable inner, int width) {
    SymbolTable all = new SymbolTable(lines.stream().map(TokenLines.Line::tokens).toList());
    List<List<String>> others =
        IntStream.range(0, width)
            .filter(place -> place + 1 < span.first() || place + 1 > span.last())
            .mapToObj(all::column)
            .toList();
    Set<String> symbols = inner.counts().keySet();
    if (others.stream().flatMap(List::stream).allMatch(symbols::contains)
        && (plain.mostlyAgrees() || !inner.isArray() || lines.size() < 4)) {
      return Optional.empty();
    }
    Kind usual = Tokens.commonest(inner.rows().get(0), Rivals::kind);
    // Whatever stands before a sign such as = is a label.
    boolean labelled =
        span.first() > 1
            && all.column(span.first() - 2).stream().allMatch(token -> token.matches(".*[=:>]"));
    boolean foreign =
        others.stream()
            .skip(labelled ? span.first() - 1 : 0)
            .allMatch(
                column ->
                    (column.size() > 2
                            && Tokens.isNumbering(column)
                            && !symbols.containsAll(column))
                        || column.stream()
                            .allMatch(
                                token ->
                                    !symbols.contains(token)
                                        && kind(token) == Kind.WORD
                                        && usual != Kind.WORD
                                        && !INFINITY.matcher(token).matches()));
    return foreign
        ? Optional.of(new Take(LineFormat.AUTO, span))
        : doubt(
            plain.isNearlyArray() ? Doubt.Reach.ANY_USE : Doubt.Reach.UNLESS_CHECKED,
            lines.get(0).number(),
            "could be one row, or have a row in its columns " + span,
            Remedy.of(Remedy.Kind.CHOOSE_COLUMNS, span, plainFormat));
  }

  private Optional<Outcome> supports() {
    if (plain.rows().size() < 2
        || plain.mostlyAgrees()
        || plain.length() < 2
        || !plain.rows().stream()
            .allMatch(
                row ->
                    row.stream().allMatch(Tokens::isDigits)
                        && new HashSet<>(row).size() == row.size())) {
      return Optional.empty();
    }
    int places = plain.counts().size();
    return places > plain.length() + 1 || (places > plain.length() && plain.rows().size() > 2)
        ? either(
            Doubt.Reach.AS_ARRAY, LineFormat.SUPPORTS, "the places of the ones in a binary word")
        : Optional.empty();
  }

  private Optional<Outcome> wrapped() {
    for (int k = 2;
        k <= MAX_LINES_TO_A_ROW && 2 * k <= lines.size() && !plain.mostlyAgrees();
        k++) {
      int n =
          lines.subList(0, k).stream()
              .mapToInt(
                  line ->
                      line.tokens().size() == 1
                          ? line.tokens().get(0).length()
                          : line.tokens().size())
              .sum();
      List<List<String>> rows = Respelling.flat(text, n).rows();
      SymbolTable cut = new SymbolTable(text.isWhole() ? rows : rows.subList(0, rows.size() - 1));
      if (cut.isArray() && cut.isMostlyDistinct() && (lines.size() % k == 0 || !text.isWhole())) {
        return doubt(
            Doubt.Reach.UNLESS_CHECKED,
            lines.get(0).number(),
            "could be one row, or the first of " + k + " lines that hold a row of length " + n,
            Remedy.of(Remedy.Kind.NAME_FORMAT_AND_LENGTH, LineFormat.FLAT.label(), n, plainFormat));
      }
    }
    return Optional.empty();
  }

  /**
   * Rows are called invalid only if they look like a try at an array: a few symbols, which they
   * share.
   */
  private Optional<Outcome> noArray() {
    if (plain.rows().isEmpty() || plain.mostlyAgrees()) {
      return Optional.empty();
    }
    Map<String, Long> counts = plain.counts();
    long entries = counts.values().stream().mapToLong(Long::longValue).sum();
    long strays =
        counts.values().stream()
            .sorted(Comparator.reverseOrder())
            .skip(plain.length())
            .mapToLong(Long::longValue)
            .sum();
    long words =
        counts.entrySet().stream()
            .filter(
                each ->
                    kind(each.getKey()) != Kind.INTEGER
                        && !ElementNotation.isEvident(each.getKey()))
            .mapToLong(Map.Entry::getValue)
            .sum();
    boolean few =
        counts.size() == 1
            || (!text.isWhole() && 8L * counts.size() < plain.rows().size())
            || (plain.length() > 1
                && (words == 0 || counts.keySet().stream().anyMatch(ElementNotation::isEvident)
                    ? strays <= Math.max(2, entries / 10)
                    : counts.size() <= Math.max(3, plain.length() / 2)
                        && (words == entries
                            || counts.keySet().stream().allMatch(symbol -> symbol.length() == 1))));
    return few
        ? Optional.empty()
        : doubt(
            Doubt.Reach.AS_ARRAY,
            lines.get(0).number(),
            "and those below it do not share their symbols, so they could be no array at all, or a"
                + " badly damaged one",
            Remedy.of(Remedy.Kind.CHOOSE_COLUMNS, "FIRST-LAST", plainFormat));
  }
}

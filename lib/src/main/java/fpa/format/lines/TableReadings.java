package fpa.format.lines;

import fpa.array.Doubt;
import fpa.core.Remedy;
import fpa.field.ElementNotation;
import fpa.format.input.Span;
import fpa.format.input.Tokens;
import fpa.format.lines.OtherReadings.Outcome;
import fpa.format.lines.OtherReadings.Take;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the symbols of a table by what its cells hold, so the rows need not have equal counts. */
final class TableReadings extends PlainReading {
  private static final Pattern SYMBOL_AFTER_LABEL =
      Pattern.compile(".*?(?:(?<mark>[:=>\\[({])\\s*|\\s)(?<symbol>-?\\d{1,5})");
  private static final Pattern SYMBOL_BEFORE_LABEL =
      Pattern.compile("(?<symbol>-?\\d{1,5})(?:\\s*(?<mark>[#%\\])}])|\\s).*");

  private final CellTable table;

  TableReadings(PlainReading reading, CellTable table) {
    super(reading);
    this.table = table;
  }

  /** Nothing, if a line is a row as it was read, or a label could be a symbol. */
  Optional<Outcome> columnsOfSymbols() {
    Span run = longestRun(new Span(1, table.body().length()), this::holdsSymbols).orElse(null);
    if (run == null || run.size() < 3 || options.labels() != null) {
      return Optional.empty();
    }
    Span numbers = withoutIndices(run);
    Span span =
        namedAlike(numbers).filter(named -> agrees(named) || !agrees(numbers)).orElse(numbers);
    SymbolTable rows = table.within(span);
    Set<String> symbols = rows.counts().keySet();
    List<Integer> others =
        IntStream.rangeClosed(1, table.body().length())
            .filter(column -> column < span.first() || column > span.last())
            .boxed()
            .toList();
    if (others.stream()
        .anyMatch(column -> !holdsSymbols(column) && mayBeLetters(column, symbols))) {
      return Optional.empty();
    }
    if (sharesCell(span.first() - 1, SYMBOL_AFTER_LABEL, rows)
        || sharesCell(span.last() + 1, SYMBOL_BEFORE_LABEL, rows)) {
      return Optional.empty();
    }
    Optional<Outcome> totals = totals(rows);
    if (totals.isPresent()) {
      return totals;
    }
    boolean likeSymbols =
        others.stream()
            .anyMatch(
                column ->
                    holdsSymbols(column)
                        && (column < run.first()
                            ? lines.size() < 3 || !Tokens.isNumbering(table.column(column))
                            : column >= numbers.first())
                        && symbols.containsAll(table.column(column)));
    if (others.isEmpty()
        ? table.header().isEmpty()
        : plain.isArray() && plain.length() == numbers.size() && !likeSymbols) {
      return Optional.empty();
    }
    boolean named = namedAlike(span).equals(Optional.of(span));
    Span meant = named ? span : withoutFigures(span);
    // A column that holds what the symbols are is left out only if its name and the counts say so.
    boolean settled =
        meant.equals(span)
            && (likeSymbols
                ? named && agrees(span) && (span.equals(numbers) || !table.within(numbers).agrees())
                : named || agrees(span) || symbols.size() <= span.size());
    boolean asRead =
        plain.rows().size() >= Math.max(1, rows.rows().size() - (text.isWhole() ? 0 : 1))
            && plain.rows().get(0).stream()
                .map(Tokens::small)
                .toList()
                .equals(rows.rows().get(0).stream().map(Tokens::small).toList());
    if (mayNumberColumns(rows, others) && !(asRead && rows.agrees())) {
      return doubt(
          Doubt.Reach.ANY_USE,
          lines.get(0).number(),
          "could number the columns, or be a row",
          Remedy.of(Remedy.Kind.SKIP_OR_KEEP_LINE, lines.get(0).number()));
    }
    if (!asRead && plain.isArray() && plain.length() == meant.size() && table.header().isEmpty()) {
      return Optional.empty();
    }
    if (asRead && meant.equals(span)) {
      return (named && settled) || (!others.isEmpty() && rows.agrees())
          ? Optional.of(new OtherReadings.Confirmed())
          : Optional.empty();
    }
    return settled
        ? Optional.of(new Take(LineFormat.AUTO, span))
        : doubt(
            asRead ? Doubt.Reach.UNLESS_CHECKED : Doubt.Reach.ANY_USE,
            lines.get(0).number(),
            "could have a row in its columns " + meant + ", or in others too",
            Remedy.of(Remedy.Kind.CHOOSE_COLUMNS, meant));
  }

  /**
   * Whether the column beside the rows has one more symbol of each, as "7: 0" does: after a mark,
   * or where the counts ask for it.
   */
  private boolean sharesCell(int column, Pattern form, SymbolTable rows) {
    if (column < 1 || column > table.body().length()) {
      return false;
    }
    List<Matcher> cells = table.column(column).stream().map(form::matcher).toList();
    return cells.stream().allMatch(Matcher::matches)
        && (cells.stream().allMatch(cell -> cell.group("mark") != null)
            || new SymbolTable(
                    IntStream.range(0, cells.size())
                        .mapToObj(
                            row ->
                                Stream.concat(
                                        rows.rows().get(row).stream(),
                                        Stream.of(cells.get(row).group("symbol")))
                                    .toList())
                        .toList())
                .mostlyAgrees());
  }

  /** The first line counts up, and its labels are not spelt like those below. */
  private boolean mayNumberColumns(SymbolTable rows, List<Integer> others) {
    return table.header().isEmpty()
        && options.skip() < 0
        && lines.size() > 1
        && rows.rows().get(0).stream().allMatch(Tokens::isDigits)
        && Tokens.isNumbering(rows.rows().get(0))
        && others.stream()
            .map(table::column)
            .anyMatch(labels -> !stem(labels.get(0)).equals(stem(labels.get(1))));
  }

  private static String stem(String name) {
    return name.replaceAll("\\d+", "0");
  }

  private static Optional<Span> longestRun(Span within, IntPredicate member) {
    Span longest = null;
    for (int first = within.first(), at = first; at <= within.last(); at++) {
      if (!member.test(at)) {
        first = at + 1;
      } else if (longest == null || at - first >= longest.size()) {
        longest = new Span(first, at);
      }
    }
    return Optional.ofNullable(longest);
  }

  /** A longer string of digits is a word or an identifier. */
  private boolean holdsSymbols(int column) {
    int digits = Math.max(2, String.valueOf(table.body().length()).length());
    return Splitter.most(
        table.column(column),
        cell ->
            Tokens.small(cell).isPresent()
                && (!Tokens.isDigits(cell)
                    || cell.length() == 1
                    || (cell.length() <= digits && cell.charAt(0) != '0')));
  }

  private boolean mayBeLetters(int column, Set<String> symbols) {
    return table.column(column).stream()
            .anyMatch(cell -> !cell.isEmpty() && !Tokens.isNumber(cell) && symbols.contains(cell))
        || (table.header().isEmpty()
            && Splitter.most(
                table.column(column),
                cell ->
                    kind(cell) == Kind.CHARACTER
                        || INFINITY.matcher(cell).matches()
                        || Tokens.isDigits(cell)
                        || (!Tokens.isNumber(cell) && ElementNotation.isEvident(cell))))
        || table.column(column).stream().allMatch(INFINITY.asMatchPredicate());
  }

  private Span withoutIndices(Span run) {
    return run.size() > 3 && isIndex(run)
        ? withoutIndices(new Span(run.first() + 1, run.last()))
        : run;
  }

  private boolean isIndex(Span run) {
    List<String> first = table.column(run.first());
    Span rest = new Span(run.first() + 1, run.last());
    return Tokens.isNumbering(first)
        && ((!table.header().isEmpty() && table.name(run.first()).isEmpty())
            || (first.size() > 2
                && !agrees(run)
                && (agrees(rest)
                    || Tokens.isNumbering(table.column(rest.first()))
                    || !table.within(rest).counts().keySet().containsAll(first))));
  }

  /** Most of the columns, if their names differ only in their digits, as b1 and b2 do. */
  private Optional<Span> namedAlike(Span span) {
    IntFunction<String> stem = column -> stem(table.name(column));
    String usual =
        Tokens.commonest(
            IntStream.rangeClosed(span.first(), span.last()).boxed().toList(), stem::apply);
    return longestRun(span, column -> stem.apply(column).equals(usual))
        .filter(alike -> usual.contains("0") && 2 * alike.size() > span.size());
  }

  private boolean agrees(Span span) {
    return table.within(span).mostlyAgrees();
  }

  /**
   * The columns without those at the ends that spoil the counts, or that repeat a number of their
   * own.
   */
  private Span withoutFigures(Span span) {
    return Stream.concat(Stream.of(span), narrower(span))
        .filter(
            inner ->
                table.within(inner).agrees()
                    && table.within(inner).isMostlyDistinct()
                    && !hasOwnConstant(inner))
        .findFirst()
        .orElse(span);
  }

  private boolean hasOwnConstant(Span span) {
    SymbolTable rows = table.within(span);
    return !rows.isNearlyArray()
        && IntStream.of(span.first(), span.last())
            .anyMatch(
                end -> {
                  List<String> column = table.column(end);
                  Span rest =
                      end == span.first()
                          ? new Span(end + 1, span.last())
                          : new Span(span.first(), end - 1);
                  return new HashSet<>(column).size() == 1
                      && (rows.counts().getOrDefault(column.get(0), 0L) == column.size()
                          || (rows.counts().size() > 2 && table.within(rest).isArray()));
                });
  }
}

package fpa.format.lines;

import static java.util.Objects.requireNonNull;

import fpa.array.Doubt;
import fpa.core.Remedy;
import fpa.field.ElementNotation;
import fpa.format.input.Span;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import fpa.format.lines.OtherReadings.Outcome;
import fpa.format.lines.OtherReadings.Take;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Readings in which only some columns hold the array. */
final class ColumnReadings extends PlainReading {

  ColumnReadings(PlainReading reading) {
    super(reading);
  }

  /**
   * A word that stands in the same place of every row, among symbols of another kind, is no symbol.
   */
  Optional<Outcome> fixedWord() {
    if (plain.rows().size() < 2 || !plain.isRectangular() || plain.length() < 3) {
      return Optional.empty();
    }
    Kind usual = Tokens.commonest(plain.rows().get(0), PlainReading::kind);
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

  Optional<Outcome> columnOfWords() {
    int cells = lines.stream().mapToInt(line -> line.fields().size()).min().orElseThrow();
    Map<Span, SymbolTable> fitting = new LinkedHashMap<>();
    for (int column = 1; cells > 1 && column <= Math.min(cells, MAX_CELLS); column++) {
      SymbolTable table = Respelling.columns(text, new Span(column, column)).table();
      if (table.mostlyAgrees()
          && table.isMostlyDistinct()
          && table.length() > (table.isNearlyArray() ? 2 : 4)
          && (text.table().isPresent()
              || table.length() < lines.get(0).tokens().stream().mapToInt(String::length).sum())) {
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
    if (fitting.size() == 1 && words.rows().equals(plain.rows())) {
      return Optional.empty();
    }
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

  /** An array between other columns. Those are dropped only if they cannot be symbols. */
  Optional<Outcome> otherColumns() {
    boolean cells =
        lines.stream()
            .allMatch(
                line ->
                    2 * line.fields().size() > line.tokens().size() + 1
                        && !line.fields().get(0).contains(":"));
    SymbolTable all =
        new SymbolTable(lines.stream().map(line -> cells ? line.fields() : line.tokens()).toList());
    if (!all.isRectangular()) {
      return Optional.empty();
    }
    for (Span span : narrower(new Span(1, all.length())).toList()) {
      SymbolTable inner = Respelling.columns(text, span).table();
      if ((inner.isArray() || (inner.isNearlyArray() && lines.size() > 4))
          && inner.isMostlyDistinct()
          && inner.rows().get(0).equals(all.rows().get(0).subList(span.first() - 1, span.last()))
          && IntStream.of(0, inner.length() - 1)
              .noneMatch(
                  place ->
                      inner.isRectangular()
                          && inner.column(place).stream().distinct().count() == 1
                          && kind(inner.rows().get(0).get(place))
                              != Tokens.commonest(inner.rows().get(0), PlainReading::kind))) {
        return otherColumns(span, inner, all);
      }
    }
    return Optional.empty();
  }

  private Optional<Outcome> otherColumns(Span span, SymbolTable inner, SymbolTable all) {
    List<List<String>> others =
        IntStream.range(0, all.length())
            .filter(place -> place + 1 < span.first() || place + 1 > span.last())
            .mapToObj(all::column)
            .toList();
    Set<String> symbols = inner.counts().keySet();
    if (others.stream().flatMap(List::stream).allMatch(symbols::contains)
        && (plain.mostlyAgrees() || !inner.isArray() || lines.size() < 4)) {
      return Optional.empty();
    }
    Kind usual = Tokens.commonest(inner.rows().get(0), PlainReading::kind);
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
    // A label and a symbol can share a cell, if only a blank parts them.
    foreign &=
        others.stream()
            .noneMatch(
                column ->
                    column.stream()
                        .allMatch(
                            cell ->
                                cell.contains(" ")
                                    && symbols.contains(
                                        cell.substring(cell.lastIndexOf(' ') + 1))));
    return foreign
        ? Optional.of(new Take(LineFormat.AUTO, span))
        : doubt(
            plain.isNearlyArray() ? Doubt.Reach.ANY_USE : Doubt.Reach.UNLESS_CHECKED,
            lines.get(0).number(),
            "could be one row, or have a row in its columns " + span,
            Remedy.of(Remedy.Kind.CHOOSE_COLUMNS, span, plainFormat));
  }
}

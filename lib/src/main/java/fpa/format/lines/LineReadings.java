package fpa.format.lines;

import fpa.array.Doubt;
import fpa.core.Remedy;
import fpa.field.ElementNotation;
import fpa.format.input.Tokens;
import fpa.format.lines.OtherReadings.Outcome;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Readings in which a line is not one row, but a header, a part of a row, several rows or no data.
 */
final class LineReadings extends PlainReading {
  private static final int MAX_LINES_TO_A_ROW = 4;

  LineReadings(PlainReading reading) {
    super(reading);
  }

  /** A first line that counts the columns, over rows that are spelt otherwise. */
  Optional<Outcome> numberedHeader() {
    List<String> first = lines.get(0).fields();
    List<Integer> numbered =
        IntStream.range(0, first.size())
            .filter(column -> Tokens.isDigits(first.get(column)))
            .boxed()
            .toList();
    if (options.skip() >= 0
        || text.isBetweenBlanks()
        || text.hasHeader()
        || numbered.size() < 4
        || lines.size() < 3
        || !Tokens.isNumbering(numbered.stream().map(first::get).toList())
        || lines.stream().anyMatch(line -> line.fields().size() != first.size())
        || (plain.agrees() && plain.rows().size() == lines.size())
        || plain.rows().size() == lines.size() - 1) {
      return Optional.empty();
    }
    SymbolTable below =
        new SymbolTable(
            lines.stream()
                .skip(1)
                .map(line -> numbered.stream().map(line.fields()::get).toList())
                .toList());
    return below.agrees() && !below.isUsual(numbered.stream().map(first::get).toList())
        ? doubt(
            Doubt.Reach.UNLESS_CHECKED,
            lines.get(0).number(),
            "could number the columns, or be a row",
            Remedy.of(Remedy.Kind.SKIP_OR_KEEP_LINE, lines.get(0).number()))
        : Optional.empty();
  }

  /** The identity can be a header, or the top line of each permutation in two-line notation. */
  Optional<Outcome> repeatedHeader() {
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

  Optional<Outcome> singleRow() {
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

  Optional<Outcome> wrapped() {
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
  Optional<Outcome> noArray() {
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
                && ((words == 0 || counts.keySet().stream().anyMatch(ElementNotation::isEvident))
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

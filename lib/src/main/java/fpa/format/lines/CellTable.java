package fpa.format.lines;

import fpa.format.input.Span;
import fpa.format.input.Tokens;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Separated values with as many cells in every row, and numbers in some columns.
 *
 * @param header the names of the columns, or none
 * @param linesAbove the header, and the lines of settings above it
 */
record CellTable(List<String> header, SymbolTable body, int linesAbove) {
  private static final int MAX_LINES_ABOVE = 100;
  private static final int SAMPLE_ROWS = 1000;
  private static final Pattern DIGITS_AND_BLANKS = Pattern.compile("\\d[\\d ]*");

  /** Nothing unless each line is a row, or stands above the rows and cannot be one. */
  static Optional<CellTable> of(
      List<List<String>> lines, boolean mayHaveHeader, IntPredicate isRuledBelow) {
    int width = lines.isEmpty() ? 0 : lines.get(lines.size() - 1).size();
    List<List<String>> wide =
        lines.stream().filter(line -> line.size() == width).limit(SAMPLE_ROWS).toList();
    List<List<String>> typical = wide.subList(wide.size() / 2, wide.size());
    List<Integer> numeric =
        IntStream.range(0, width)
            .filter(column -> Splitter.most(typical, row -> isNumeric(row.get(column))))
            .boxed()
            .toList();
    if (width < 2 || numeric.isEmpty()) {
      return Optional.empty();
    }
    int above = 0;
    for (int at = 0; mayHaveHeader && at < Math.min(MAX_LINES_ABOVE, lines.size() - 1); at++) {
      List<String> line = lines.get(at);
      if (line.size() == width
          && (isRuledBelow.test(at)
              || namesColumns(line, numeric)
              || numbersColumns(line, numeric, typical))) {
        above = at + 1;
      } else if (mayBeRow(line, numeric, typical.get(0))) {
        break;
      }
    }
    List<List<String>> rows = lines.subList(above, lines.size());
    return rows.stream().allMatch(row -> row.size() == width)
            && numeric.stream().anyMatch(column -> isNumeric(rows.get(0).get(column)))
        ? Optional.of(
            new CellTable(
                above == 0 ? List.of() : lines.get(above - 1), new SymbolTable(rows), above))
        : Optional.empty();
  }

  private static boolean isNumeric(String cell) {
    return Tokens.isNumber(cell) || DIGITS_AND_BLANKS.matcher(cell).matches();
  }

  /** Different names stand over the numbers. One name alone must not look like a damaged word. */
  private static boolean namesColumns(List<String> line, List<Integer> numeric) {
    List<String> names = numeric.stream().map(line::get).filter(name -> !name.isEmpty()).toList();
    return !names.isEmpty()
        && names.size() + 1 >= numeric.size()
        && new HashSet<>(names).size() == names.size()
        && names.stream()
            .noneMatch(
                name -> isNumeric(name) || (name.length() > 1 && Tokens.resemblesNumber(name)))
        && (names.size() > 2
            || names.stream()
                .allMatch(
                    name -> 2 * name.chars().filter(Character::isDigit).count() <= name.length()));
  }

  /**
   * Numbers that count the columns are no row if their corner is empty, or rows have fewer symbols.
   */
  private static boolean numbersColumns(
      List<String> line, List<Integer> numeric, List<List<String>> rows) {
    List<Integer> numbered =
        numeric.stream().filter(column -> isNumeric(line.get(column))).toList();
    return numbered.size() > 2
        && Tokens.isNumbering(numbered.stream().map(line::get).toList())
        && (line.get(numeric.get(0)).isEmpty()
            || rows.stream().flatMap(row -> numbered.stream().map(row::get)).distinct().count()
                <= numbered.size() - 2);
  }

  /** It has half as many digits as a row has in its numbers, and at least two. */
  private static boolean mayBeRow(List<String> line, List<Integer> numeric, List<String> row) {
    int digits =
        line.stream()
            .filter(
                cell ->
                    2 * cell.chars().filter(Character::isDigit).count() > cell.length()
                        && !Character.isLetter(cell.charAt(0)))
            .mapToInt(String::length)
            .sum();
    return 2 * digits >= Math.max(3, numeric.stream().map(row::get).mapToInt(String::length).sum())
        || (line.size() == row.size()
            && numeric.stream().allMatch(column -> isNumeric(line.get(column))));
  }

  /** 1.0 and 1 are one symbol. */
  private static String plainly(String cell) {
    return Tokens.isDigits(cell) ? cell : Tokens.integer(cell).map(String::valueOf).orElse(cell);
  }

  /** The cells of a column, counted from 1. */
  List<String> column(int number) {
    return body.column(number - 1).stream().map(CellTable::plainly).toList();
  }

  String name(int column) {
    return header.isEmpty() ? "" : header.get(column - 1);
  }

  SymbolTable within(Span span) {
    return new SymbolTable(
        body.rows().stream()
            .map(
                row ->
                    row.subList(span.first() - 1, span.last()).stream()
                        .map(CellTable::plainly)
                        .toList())
            .toList());
  }
}

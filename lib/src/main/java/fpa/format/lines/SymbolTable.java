package fpa.format.lines;

import fpa.format.input.Tokens;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows of symbols as text, and how much they look like an array. */
final class SymbolTable {
  private final List<List<String>> rows;
  private final List<String> usual;
  private final long sharing;

  SymbolTable(List<List<String>> rows) {
    this.rows = rows;
    List<List<String>> compositions =
        rows.stream().map(row -> row.stream().sorted().toList()).toList();
    this.usual = rows.isEmpty() ? List.of() : Tokens.commonest(compositions, Function.identity());
    this.sharing = compositions.stream().filter(usual::equals).count();
  }

  List<List<String>> rows() {
    return rows;
  }

  /** The length of the usual row. */
  int length() {
    return usual.size();
  }

  boolean isUsual(List<String> row) {
    return row.size() == usual.size() && row.stream().sorted().toList().equals(usual);
  }

  /** Whether most rows, and at least two, have one composition of two symbols or more. */
  boolean mostlyAgrees() {
    return sharing >= 2
        && 2 * sharing > rows.size()
        && !usual.get(0).equals(usual.get(usual.size() - 1));
  }

  /**
   * Whether most rows are λ-permutations of the same symbols, as in an array with a few damaged
   * rows.
   */
  boolean isNearlyArray() {
    return mostlyAgrees() && Tokens.isBalanced(usual);
  }

  /** Whether all are. They need not be distinct. */
  boolean isArray() {
    return isNearlyArray() && agrees();
  }

  /** Whether all rows have one composition, with equal counts or not. */
  boolean agrees() {
    return mostlyAgrees() && sharing == rows.size();
  }

  boolean isMostlyDistinct() {
    return 2 * new HashSet<>(rows).size() > rows.size();
  }

  boolean isRectangular() {
    return rows.stream().allMatch(row -> row.size() == length());
  }

  List<String> column(int place) {
    return rows.stream().map(row -> row.get(place)).toList();
  }

  /** Whether its columns are the rows of an array. */
  boolean hasArrayAsColumns() {
    return isRectangular()
        && new SymbolTable(IntStream.range(0, length()).mapToObj(this::column).toList()).isArray();
  }

  /** Whether it is a Latin square, or a frequency square. */
  boolean isSquare() {
    return rows.size() == length() && isArray() && hasArrayAsColumns();
  }

  /** How often each symbol occurs in all. */
  Map<String, Long> counts() {
    return rows.stream()
        .flatMap(List::stream)
        .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }
}

package fpa.format.lines;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import fpa.array.Composition;
import fpa.array.RowSource.BadLine;
import fpa.core.Internal;
import fpa.field.ElementNotation;
import fpa.format.input.Text;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Cuts a line into tokens. Blanks, brackets and every usual separator divide them.
 *
 * @param delimiter what stands between cells, which decides how quotes and empty cells are read
 * @param decimalComma whether a comma is part of a number, as in 1,0;2,0
 * @param dashes whether − is a symbol, so that a line of them is a row and not a rule
 */
@Internal
public record Splitter(char delimiter, boolean decimalComma, boolean dashes)
    implements Serializable {
  private static final String SEPARATORS =
      " \t\f\u000B\u001A,;&|[](){}\u23A1\u23A2\u23A3\u23A4\u23A5\u23A6\u2502";
  private static final Pattern DECIMAL = Pattern.compile("\"?[+-]?\\d+,\\d+([eE][+-]?\\d+)?\"?");
  private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}+|[\\t|]|[\\])]\\s*+[\\[(]");
  private static final Pattern DASH_SYMBOL = Pattern.compile("-(?![\\d.])");

  /** The splitter that suits most of some lines. */
  static Splitter of(List<String> lines) {
    List<String> worded =
        lines.stream().filter(line -> line.chars().anyMatch(Character::isLetterOrDigit)).toList();
    long signRows =
        lines.stream()
            .filter(
                line -> line.contains("+") && line.chars().noneMatch(Character::isLetterOrDigit))
            .count();
    boolean grid = worded.stream().anyMatch(line -> line.contains("|"));
    boolean dashes =
        !grid
            && (worded.isEmpty()
                || signRows > worded.size()
                || 2 * signRows > lines.size() - 1
                || (worded.size() > 1 && most(worded, line -> DASH_SYMBOL.matcher(line).find())));
    List<String> rows = dashes ? lines : worded;
    // What stands in quotes separates nothing, unless whole rows do.
    char delimiter =
        (char)
            IntStream.concat(
                    delimiters(
                        rows.stream().map(line -> line.replaceAll("\"[^\"]*+\"", "q")).toList()),
                    delimiters(rows))
                .findFirst()
                .orElse(' ');
    boolean decimalComma =
        most(
            rows,
            line ->
                Arrays.stream(line.split("[;\\s]+"))
                        .filter(token -> DECIMAL.matcher(token).matches())
                        .count()
                    >= 2);
    return new Splitter(decimalComma && delimiter == ',' ? '\t' : delimiter, decimalComma, dashes);
  }

  private static IntStream delimiters(List<String> rows) {
    return ";&|,\t"
        .chars()
        .filter(
            c ->
                most(
                    rows,
                    line ->
                        line.substring(0, Math.max(0, line.stripTrailing().length() - 1)).indexOf(c)
                            >= 0));
  }

  public static <T> boolean most(List<T> items, Predicate<T> test) {
    return 2 * items.stream().filter(test).count() > items.size();
  }

  /** Whether a line is a comment, a rule or nothing but separators. */
  boolean passesOver(String line) {
    if (Text.isComment(line)) {
      return true;
    }
    boolean rule = !dashes && line.contains("--");
    return line.chars()
        .allMatch(
            c ->
                SEPARATORS.indexOf(c) >= 0
                    || "=:_\"".indexOf(c) >= 0
                    || (rule && (c == '-' || c == '+')));
  }

  List<String> split(String line) {
    int comment = line.indexOf(" #");
    String row = ElementNotation.joinSums(comment < 0 ? line : line.substring(0, comment));
    List<String> tokens = new ArrayList<>();
    if (row.indexOf('"') < 0) {
      cut(row, tokens);
    } else {
      List<String> cells = quotedCells(row);
      for (String cell : cells) {
        // A quoted phrase is one symbol or label; a quoted row is still a row.
        if (cells.size() > 1 && cell.chars().anyMatch(Character::isLetter)) {
          tokens.add(cell.strip());
        } else {
          cut(cell, tokens);
        }
      }
    }
    return tokens;
  }

  /** The positions of the empty cells before the last full one. */
  List<Integer> gaps(String line) {
    if (delimiter == ' ' || delimiter == '\t' || line.indexOf('"') >= 0) {
      return List.of();
    }
    List<Integer> gaps = new ArrayList<>();
    int settled = 0;
    for (int at = 0, cell = 1; at <= line.length(); cell++) {
      int end = line.indexOf(delimiter, at) < 0 ? line.length() : line.indexOf(delimiter, at);
      if (line.substring(at, end).isBlank()) {
        gaps.add(cell);
      } else {
        settled = gaps.size();
      }
      at = end + 1;
    }
    return List.copyOf(gaps.subList(0, settled));
  }

  private void cut(String text, List<String> tokens) {
    for (int at = 0, start = 0; at <= text.length(); at++) {
      char c = at == text.length() ? ' ' : text.charAt(at);
      if (c == 'Z' && text.startsWith("Z(", at)) {
        // GAP's field elements have brackets of their own.
        Matcher element = ElementNotation.GAP.matcher(text).region(at, text.length());
        at = element.lookingAt() ? element.end() - 1 : at;
      }
      if (c == '\'' || (SEPARATORS.indexOf(c) >= 0 && !(decimalComma && c == ','))) {
        if (at > start) {
          tokens.add(
              decimalComma
                  ? text.substring(start, at).replace(',', '.')
                  : text.substring(start, at));
        }
        if (tokens.size() > Composition.MAX_LENGTH + 2) {
          throw new BadLine("has more than the limit of " + Composition.MAX_LENGTH + " entries");
        }
        start = at + 1;
      }
    }
  }

  /** The line cut at its delimiter, or else at its wide gaps, and each part into tokens. */
  List<List<String>> cells(String line) {
    List<String> parts =
        line.indexOf('"') >= 0
            ? quotedCells(line)
            : List.of(
                (delimiter == ' ' || delimiter == '|'
                        ? WIDE_GAP
                        : Pattern.compile(String.valueOf(delimiter), Pattern.LITERAL))
                    .split(line));
    return parts.stream().map(this::split).filter(cell -> !cell.isEmpty()).toList();
  }

  /** The cells of separated values, the empty ones too. The bars at the margins make none. */
  List<String> fields(String line) {
    int comment = line.indexOf('"') < 0 ? line.indexOf(" # ") : -1;
    String row = comment < 0 ? line : line.substring(0, comment);
    return quotedCells(delimiter == '|' ? row.replaceAll("^\\s*\\||\\|\\s*$", "") : row).stream()
        .map(String::strip)
        .toList();
  }

  private List<String> quotedCells(String line) {
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .trimWhitespacesAroundQuotes(delimiter != '\t')
            .ofCsvRecord(line)) {
      return csv.stream().findFirst().map(CsvRecord::getFields).orElse(List.of());
    } catch (CsvParseException | IOException e) {
      throw new BadLine("has quotes that cannot be read as CSV");
    }
  }

  String describe() {
    return delimiter == ' ' ? "blanks" : delimiter == '\t' ? "tabs" : "'" + delimiter + "'";
  }
}

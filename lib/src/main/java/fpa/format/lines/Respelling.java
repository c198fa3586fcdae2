package fpa.format.lines;

import fpa.array.Composition;
import fpa.core.InputException;
import fpa.core.Remedy;
import fpa.field.ElementNotation;
import fpa.format.input.Limits;
import fpa.format.input.Reading;
import fpa.format.input.Span;
import fpa.format.input.Tokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Rows that were got by rearranging the tokens of some lines.
 *
 * @param lines the line that each row came from
 * @param how the rearrangement, in words
 */
record Respelling(
    List<List<String>> rows, List<Integer> lines, String how, List<Reading.Note> notes) {
  /** Stands where a line lacks what the others have. No token is empty. */
  static final String NOTHING = "";

  private static final Pattern LABEL = Pattern.compile(".*:|\\d{1,3}\\.|=");
  private static final Pattern BETWEEN_LAYERS = Pattern.compile("(?<=.)[/:_-]");

  private static Respelling empty(String how) {
    return new Respelling(new ArrayList<>(), new ArrayList<>(), how, new ArrayList<>());
  }

  private void add(TokenLines.Line line, List<String> row) {
    rows.add(row);
    lines.add(line.number());
  }

  SymbolTable table() {
    return new SymbolTable(rows);
  }

  private static List<String> symbols(List<String> cell) {
    return cell.size() == 1 ? Tokens.characters(cell) : cell;
  }

  /** The groups of a line if symbols stand apart within them, and otherwise its tokens. */
  private static List<List<String>> cells(TokenLines.Line line, boolean grouped) {
    return grouped ? line.cells() : line.tokens().stream().map(List::of).toList();
  }

  /** Each token as a cell, less the names in "c1 = 0011" or "c1=0011". */
  private static List<List<String>> withoutNames(List<String> tokens) {
    return IntStream.range(0, tokens.size())
        .filter(i -> i + 1 == tokens.size() || !tokens.get(i + 1).equals("="))
        .mapToObj(i -> List.of(tokens.get(i).replaceFirst("^\\w+=(?=.)", "")))
        .toList();
  }

  /** Whether the lines have wide gaps or delimiters around groups of single symbols. */
  static boolean isGrouped(TokenLines text) {
    return Splitter.most(
        text.lines(),
        line ->
            line.cells().size() > 1
                && line.cells().stream()
                    .anyMatch(
                        cell ->
                            cell.size() > 2
                                && cell.stream()
                                    .allMatch(
                                        token ->
                                            token.length() < 3
                                                || ElementNotation.isEvident(token))));
  }

  /** Each cell as a row, less labels and the words of a sentence around them. */
  static Respelling words(TokenLines text) {
    boolean grouped = isGrouped(text);
    Respelling all = empty("words side by side");
    for (TokenLines.Line line : text.lines()) {
      for (List<String> cell : grouped ? line.cells() : withoutNames(line.tokens())) {
        List<String> kept =
            cell.stream()
                .filter(
                    token ->
                        !LABEL.matcher(token).matches()
                            || (token.length() > 3 && token.endsWith(".")))
                .map(
                    token ->
                        token.length() > 1 && token.endsWith(".")
                            ? token.substring(0, token.length() - 1)
                            : token)
                .toList();
        if (!kept.isEmpty()) {
          all.add(line, symbols(kept));
        }
      }
    }
    if (all.rows.isEmpty() || grouped) {
      return all;
    }
    int most =
        all.rows.stream()
            .mapToInt(row -> row.stream().allMatch(Tokens::isDigits) ? row.size() : 0)
            .max()
            .orElse(0);
    Respelling words = empty(all.how);
    for (int i = 0; i < all.rows.size(); i++) {
      if (most < 3
          || !all.rows.get(i).stream().allMatch(symbol -> Character.isLetter(symbol.charAt(0)))) {
        words.rows.add(all.rows.get(i));
        words.lines.add(all.lines.get(i));
      }
    }
    return words;
  }

  /**
   * One cell of each line, or a range of them. A range that is wider than the cells counts their
   * tokens.
   */
  static Respelling columns(TokenLines text, Span span) {
    boolean delimited = !text.isBetweenBlanks();
    boolean byTokens =
        !delimited
            || span.last()
                > Tokens.<TokenLines.Line, Integer>commonest(
                    text.lines(), line -> line.fields().size());
    boolean grouped = span.size() == 1 && (delimited || isGrouped(text));
    Respelling chosen = empty((span.size() == 1 ? "column " : "columns ") + span + " of a table");
    for (TokenLines.Line line : text.lines()) {
      List<List<String>> cells =
          byTokens
              ? cells(line, grouped)
              : line.fields().stream()
                  .limit(span.last())
                  .map(
                      field ->
                          span.size() > 1
                                  && field.chars().anyMatch(Character::isLetter)
                                  && text.tokens(field).size() > 1
                              ? List.of(field.replaceAll("[\\W&&\\p{ASCII}]", "_"))
                              : text.tokens(field))
                  .toList();
      List<String> tokens = new ArrayList<>();
      for (int column = span.first();
          column <= span.last() && !tokens.contains(NOTHING);
          column++) {
        tokens.addAll(
            column > cells.size() || cells.get(column - 1).isEmpty()
                ? List.of(NOTHING)
                : cells.get(column - 1));
      }
      boolean cutsCell = delimited && byTokens && !grouped && !keepsCellsWhole(line, span);
      chosen.add(
          line,
          cutsCell || tokens.contains(NOTHING)
              ? List.of(NOTHING)
              : span.size() == 1 ? symbols(tokens) : tokens);
    }
    if (span.size() > 2
        && delimited
        && !text.hasHeader()
        && Tokens.isNumbering(chosen.rows.get(0))) {
      chosen.notes.add(LayoutDetector.mayNumberColumns(chosen.lines.get(0)));
    }
    return chosen;
  }

  /** Whether a range of tokens begins a cell, or follows a label such as "a:". */
  private static boolean keepsCellsWhole(TokenLines.Line line, Span span) {
    int before = 0;
    for (int cell = 0; cell < line.cells().size() && before < span.first() - 1; cell++) {
      before += line.cells().get(cell).size();
    }
    return before == span.first() - 1 || line.cells().get(0).size() == span.first();
  }

  /** Strings with zeros put before them, up to a length, or with 0 to that of the longest. */
  static Respelling padded(TokenLines text, int n) {
    int length =
        n > 0
            ? n
            : text.lines().stream()
                .mapToInt(line -> String.join("", line.tokens()).length())
                .max()
                .orElse(0);
    Respelling padded = empty("strings of digits, with their leading zeros put back");
    for (TokenLines.Line line : text.lines()) {
      String digits = String.join("", line.tokens());
      padded.add(
          line,
          Tokens.characters(List.of("0".repeat(Math.max(0, length - digits.length())) + digits)));
    }
    if (n == 0) {
      padded.notes.add(
          new Reading.Note(
              "n = " + length + " is inferred from the longest string",
              Remedy.of(Remedy.Kind.GIVE_LENGTH)));
    }
    return padded;
  }

  /** Designs on a few more than ten points write 10 as A, 11 as B, and so on. */
  private static int place(String token) {
    return Tokens.small(token)
        .orElse(token.matches("[a-zA-Z]") ? Character.digit(token.charAt(0), 36) : -1);
  }

  /** The binary rows with ones at the listed places, which count from 1 unless 0 occurs. */
  static Respelling supports(String file, TokenLines text, int n) {
    List<int[]> sets =
        text.lines().stream()
            .map(
                line ->
                    line.tokens().stream()
                        .skip(line.tokens().get(0).endsWith(":") ? 1 : 0)
                        .mapToInt(Respelling::place)
                        .toArray())
            .toList();
    IntSummaryStatistics places = sets.stream().flatMapToInt(Arrays::stream).summaryStatistics();
    int base = sets.stream().flatMapToInt(Arrays::stream).anyMatch(place -> place == 0) ? 0 : 1;
    int length =
        n > 0
            ? n
            : (int) Math.min(Composition.MAX_LENGTH, Math.max(1, places.getMax() - base + 1L));
    if ((long) length * sets.size() > Limits.tokens()) {
      throw Limits.past(file, Limits.tokens() + " entries from supports");
    }
    // With no digit to go on from, a letter could as well count from 1.
    if (places.getMin() > 9
        && !Tokens.isDigits(
            text.lines().get(0).tokens().get(text.lines().get(0).tokens().size() - 1))) {
      throw new InputException(
          file
              + " has letters for its places, which fpa reads only after the digits, as in 9, A,"
              + " B");
    }
    Respelling binary = empty("the places of the ones, counted from " + base);
    for (int i = 0; i < sets.size(); i++) {
      List<String> row = new ArrayList<>(Collections.nCopies(length, "0"));
      for (int place : sets.get(i)) {
        if (place < base || place - base >= length || row.set(place - base, "1").equals("1")) {
          throw new InputException(
              file
                  + ": line "
                  + text.lines().get(i).number()
                  + " is no list of different places from "
                  + base
                  + " to "
                  + (base + length - 1));
        }
      }
      binary.add(text.lines().get(i), row);
    }
    if (n == 0) {
      binary.notes.add(
          new Reading.Note(
              "n = " + length + " is inferred from the largest place",
              Remedy.of(Remedy.Kind.GIVE_LENGTH)));
    }
    return binary;
  }

  /** All symbols in turn, n to a row. The last row is short if they do not come out even. */
  static Respelling flat(TokenLines text, int n) {
    Respelling cut = empty("one run of symbols, cut into rows");
    for (TokenLines.Line line : text.lines()) {
      for (String symbol : symbols(line.tokens())) {
        if (cut.rows.isEmpty() || cut.rows.get(cut.rows.size() - 1).size() == n) {
          cut.add(line, new ArrayList<>());
        }
        cut.rows.get(cut.rows.size() - 1).add(symbol);
      }
    }
    return cut;
  }

  /** Bands of squares side by side, stacked. Lines that make no whole band stay as they are. */
  static Respelling squares(TokenLines text) {
    boolean grouped = isGrouped(text);
    Respelling stacked = empty("squares side by side");
    List<TokenLines.Line> lines = text.lines();
    int order = symbols(cells(lines.get(0), grouped).get(0)).size();
    for (int top = 0; top < lines.size(); top += order) {
      List<TokenLines.Line> band = lines.subList(top, Math.min(lines.size(), top + order));
      List<List<List<String>>> cells = band.stream().map(line -> cells(line, grouped)).toList();
      int most = cells.stream().mapToInt(List::size).max().orElse(0);
      for (int square = 0; square < most; square++) {
        for (int row = 0; row < band.size(); row++) {
          stacked.add(
              band.get(row),
              square < cells.get(row).size()
                  ? symbols(cells.get(row).get(square))
                  : List.of(NOTHING));
        }
      }
    }
    return stacked;
  }

  /**
   * The layers of cells such as 23, 2/3 or Bγ, stacked, each with its symbols numbered in order.
   */
  static Respelling superimposed(TokenLines text) {
    List<List<List<String>>> cells =
        text.lines().stream()
            .map(
                line ->
                    line.tokens().stream()
                        .map(token -> symbols(List.of(BETWEEN_LAYERS.split(token))))
                        .toList())
            .toList();
    int layers = cells.stream().flatMap(List::stream).mapToInt(List::size).max().orElse(0);
    Respelling stacked = empty("superimposed squares");
    for (int layer = 0; layer < layers; layer++) {
      int at = layer;
      List<String> alphabet =
          cells.stream()
              .flatMap(List::stream)
              .filter(cell -> cell.size() == layers)
              .map(cell -> cell.get(at))
              .distinct()
              .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
              .toList();
      for (int row = 0; row < cells.size(); row++) {
        stacked.add(
            text.lines().get(row),
            cells.get(row).stream()
                .map(
                    cell ->
                        cell.size() == layers
                            ? String.valueOf(alphabet.indexOf(cell.get(at)))
                            : NOTHING)
                .toList());
      }
    }
    return stacked;
  }

  /** Whether the rows are two or more squares, one below another. */
  boolean isStackOfSquares() {
    int order = rows.isEmpty() ? 0 : rows.get(0).size();
    return order > 2
        && rows.size() > order
        && rows.size() % order == 0
        && IntStream.range(0, rows.size() / order)
            .allMatch(
                square ->
                    new SymbolTable(rows.subList(square * order, (square + 1) * order)).isSquare());
  }
}

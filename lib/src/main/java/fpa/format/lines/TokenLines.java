package fpa.format.lines;

import fpa.array.RowSource;
import fpa.core.InputException;
import fpa.format.input.Bytes;
import fpa.format.input.Prose;
import fpa.format.input.ReadOptions;
import fpa.format.input.RowLikeness;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The lines of a text as tokens, below any titles, for readings that do not take a line as a row.
 */
final class TokenLines {
  /** Enough of a large file to tell what it is. */
  static final int SAMPLE_BYTES = 1 << 17;

  /**
   * One line.
   *
   * @param cells its tokens in the groups that a delimiter or wide gaps make
   * @param fields its cells as separated values, or its tokens if only blanks separate them
   */
  record Line(
      int number,
      String text,
      List<String> tokens,
      List<List<String>> cells,
      List<String> fields) {}

  private final List<Line> lines = new ArrayList<>();
  private final List<Line> titles = new ArrayList<>();
  private final List<Long> skipped = new ArrayList<>();
  private final Splitter splitter;
  private final boolean whole;
  private final Optional<CellTable> table;

  /** Reads the lines that start within so many bytes. */
  TokenLines(Bytes bytes, ReadOptions options, LineNumbers numbers, long most) {
    List<Line> raw = new ArrayList<>();
    int number = 0;
    try (LineReader reader = new LineReader(bytes, 0, most, true)) {
      while (reader.next()) {
        number = (int) numbers.of(reader.lines);
        String text = reader.text();
        if (!text.isBlank() && reader.lines > options.skip() && !Text.isComment(text)) {
          raw.add(new Line(number, text, List.of(), List.of(), List.of()));
        } else if (!text.isBlank()) {
          skipped.add((long) number);
        }
      }
      whole = reader.position() >= bytes.size();
      splitter =
          Splitter.of(raw.stream().skip(raw.size() / 4).limit(1000).map(Line::text).toList());
      for (Line line : raw) {
        number = line.number();
        List<String> tokens =
            splitter.passesOver(line.text()) ? List.of() : splitter.split(line.text());
        if (tokens.isEmpty()) {
          skipped.add((long) number);
        } else {
          lines.add(
              new Line(
                  number,
                  line.text(),
                  tokens,
                  splitter.cells(line.text()),
                  isBetweenBlanks() ? tokens : splitter.fields(line.text())));
        }
      }
    } catch (RowSource.BadLine fault) {
      throw new InputException(bytes.name() + ": line " + number + " " + fault.getMessage(), fault);
    }
    table =
        isBetweenBlanks()
            ? Optional.empty()
            : CellTable.of(
                lines.stream().map(Line::fields).toList(),
                options.skip() < 0,
                at -> at < 2 && isMarkdownHeader(lines.get(at), raw));
    if (table.isPresent()) {
      IntStream.range(0, table.get().linesAbove()).forEach(line -> dropFirst());
    } else if (options.skip() < 0) {
      dropTitles();
    }
  }

  /** A title has no number or string like those of the last line, which is taken to be data. */
  private void dropTitles() {
    if (lines.size() < 2) {
      return;
    }
    Prose prose = new Prose(lines.stream().limit(1000).map(Line::text).toList());
    RowLikeness likeness =
        new RowLikeness(
            lines.stream().skip(lines.size() / 2).map(line -> prose.row(line.text())).toList());
    while (lines.size() > 1
        && !likeness.isIn(lines.get(0).text())
        && (prose.is(lines.get(0).text())
            || (lines.get(0).tokens().stream()
                    .allMatch(
                        token ->
                            Character.isLetter(token.charAt(0))
                                && token.chars().filter(Character::isDigit).count() < 3)
                && lines.get(1).tokens().stream().anyMatch(Tokens::isNumber)
                && lines.get(0).tokens().size() > 1))) {
      dropFirst();
    }
  }

  /** It numbers the columns, over the only rule of the text. */
  private static boolean isMarkdownHeader(Line line, List<Line> all) {
    return line.text().strip().startsWith("|")
        && line.fields().stream().filter(Tokens::isDigits).count() > 2
        && Tokens.isNumbering(line.fields().stream().filter(Tokens::isDigits).toList())
        && all.stream()
            .filter(each -> each.text().contains("--"))
            .map(Line::number)
            .toList()
            .equals(List.of(line.number() + 1));
  }

  private void dropFirst() {
    skipped.add((long) lines.get(0).number());
    titles.add(lines.remove(0));
  }

  /** The lines as separated values, if they are a table with numbers in some columns. */
  Optional<CellTable> table() {
    return table;
  }

  List<String> tokens(String field) {
    return splitter.split(field);
  }

  List<Line> lines() {
    return lines;
  }

  /** Whether a header names as many columns as the rows have cells. */
  boolean hasHeader() {
    return !titles.isEmpty()
        && (table.isPresent()
            || titles.get(titles.size() - 1).cells().size() == lines.get(0).cells().size());
  }

  List<Long> skipped() {
    return skipped;
  }

  boolean isWhole() {
    return whole;
  }

  boolean isBetweenBlanks() {
    return splitter.delimiter() == ' ';
  }

  /** The one token of each line, if that is what every line has. */
  Optional<List<String>> singleTokens() {
    return lines.stream().allMatch(line -> line.tokens().size() == 1)
        ? Optional.of(lines.stream().map(line -> line.tokens().get(0)).toList())
        : Optional.empty();
  }
}

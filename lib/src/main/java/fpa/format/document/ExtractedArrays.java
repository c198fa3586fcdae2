package fpa.format.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.core.InputException;
import fpa.core.Remedy;
import fpa.format.input.Bytes;
import fpa.format.input.Limits;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import fpa.format.lines.LineFormat;
import fpa.format.lines.LineNumbers;
import fpa.format.lines.TextRows;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The arrays found in a document, each rewritten with a row to a line for {@link TextRows}. */
final class ExtractedArrays {
  /** One array. */
  static final class Block {
    private final String name;
    private final StringBuilder text = new StringBuilder();
    private final IntStream.Builder lines = IntStream.builder();
    private LineFormat symbols = LineFormat.PLAIN;
    private int rows;

    private Block(String name) {
      this.name = name;
    }

    void addLine(int line, CharSequence row) {
      text.append(row).append('\n');
      lines.add(line);
      rows++;
    }

    void addRow(int line, List<String> cells) {
      addLine(line, cells.stream().map(ExtractedArrays::asToken).collect(Collectors.joining(" ")));
    }

    /** A list of strings or masks has one of them for each row; any other flat list is a row. */
    void addFlat(
        int line,
        List<String> cells,
        IntUnaryOperator lineOfCell,
        boolean quoted,
        LineFormat format) {
      boolean masks =
          format == LineFormat.MASKS
              || (cells.size() > 2
                  && cells.stream().allMatch(cell -> Tokens.isDigits(cell) && cell.length() < 100)
                  && Tokens.agreement(cells, cell -> new BigInteger(cell).bitCount()) == 1
                  && new HashSet<>(cells).size() == cells.size());
      if (!masks
          && !(quoted
              && cells.stream().allMatch(cell -> cell.length() > 1)
              && Tokens.agreement(cells, String::length) > 0.5)) {
        addRow(line, cells);
        return;
      }
      symbols = format == LineFormat.MASKS ? format : LineFormat.AUTO;
      for (int i = 0; i < cells.size(); i++) {
        addLine(lineOfCell.applyAsInt(i), cells.get(i).replaceAll("[\\r\\n#%/]", "_"));
      }
    }

    int rows() {
      return rows;
    }
  }

  private static final int NAMES_SHOWN = 6;

  private final String file;
  private final List<Block> blocks = new ArrayList<>();

  ExtractedArrays(String file) {
    this.file = file;
  }

  /**
   * Characters that would cut or hide a token are spelt out, so that different symbols stay
   * different.
   */
  private static String asToken(String cell) {
    if (Tokens.isNumber(cell)
        || (cell.chars().allMatch(Character::isLetterOrDigit) && !cell.isEmpty())) {
      return cell;
    }
    return cell.isEmpty()
        ? "<>"
        : cell.chars()
            .mapToObj(
                c ->
                    Character.isLetterOrDigit(c) || "+-.^*".indexOf(c) >= 0
                        ? Character.toString(c)
                        : "<" + Integer.toHexString(c) + ">")
            .collect(Collectors.joining());
  }

  Block newBlock(String name) {
    if (blocks.size() > Limits.DISTINCT_SYMBOLS) {
      throw Limits.past(file, Limits.DISTINCT_SYMBOLS + " arrays in one file");
    }
    blocks.add(new Block(name));
    return blocks.get(blocks.size() - 1);
  }

  InputException fault(int line, String message) {
    return new InputException(file + ": line " + line + " " + message);
  }

  /**
   * Reads the one array, or the chosen one. With {@code table} its first rows and columns may be
   * headers.
   */
  Reading read(String how, ReadOptions options, boolean table, List<Reading.Note> notes)
      throws IOException {
    List<Block> chosen = choose(blocks.stream().filter(block -> block.rows > 0).toList(), options);
    Bytes bytes =
        Bytes.of(
            file,
            chosen.stream().map(block -> block.text).collect(Collectors.joining()).getBytes(UTF_8));
    LineNumbers numbers =
        new LineNumbers(chosen.stream().flatMapToInt(block -> block.lines.build()).toArray());
    ReadOptions inner =
        table
            ? new ReadOptions(
                ReadOptions.ANY_FORMAT,
                options.n(),
                options.skip(),
                options.labels(),
                null,
                options.ingredient())
            : new ReadOptions(
                chosen.get(0).symbols.label(),
                options.n(),
                0,
                Boolean.TRUE.equals(options.labels()),
                null,
                options.ingredient());
    Reading reading = TextRows.open(file, List.of(bytes), inner, numbers, 10);
    String name = chosen.get(0).name;
    return new Reading(
        reading.source(),
        how
            + (name.isEmpty() ? "" : ", under " + Text.shown(name))
            + (TextRows.hasLabels(reading) ? ", after a row label" : ""),
        Stream.concat(notes.stream(), reading.notes().stream()).toList(),
        reading.skipped());
  }

  private List<Block> choose(List<Block> found, ReadOptions options) {
    if (found.isEmpty()) {
      throw new InputException(file + " is empty: it holds no rows");
    }
    String wanted = options.array();
    // A single list beside a matrix is some other data, such as the parameters.
    List<Block> matrices = found.stream().filter(block -> block.rows > 1).toList();
    if (wanted == null && (found.size() == 1 || options.ingredient())) {
      return found;
    }
    if (wanted == null && matrices.size() == 1 && !matrices.get(0).name.isEmpty()) {
      return matrices;
    }
    for (int i = 0; i < found.size(); i++) {
      if (found.get(i).name.equals(wanted) || String.valueOf(i + 1).equals(wanted)) {
        return List.of(found.get(i));
      }
    }
    Stream<String> names =
        found.stream()
            .map(block -> block.name)
            .filter(name -> !name.isEmpty())
            .limit(NAMES_SHOWN)
            .map(Text::shown);
    throw InputException.settledBy(
        Remedy.of(
            Remedy.Kind.CHOOSE_ARRAY, Stream.concat(Stream.of(found.size()), names).toArray()),
        file
            + (wanted == null
                ? " is ambiguous: it"
                : " has no array " + Text.shown(wanted) + ": it")
            + " holds "
            + found.size()
            + (found.size() == 1 ? " array" : " arrays"));
  }
}

package fpa.format.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.array.Doubt;
import fpa.array.RowSource;
import fpa.core.InputException;
import fpa.core.Remedy;
import fpa.field.ElementNotation;
import fpa.format.input.Bytes;
import fpa.format.input.Input;
import fpa.format.input.Limits;
import fpa.format.input.Prose;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import fpa.format.lines.LineFormat;
import fpa.format.lines.LineNumbers;
import fpa.format.lines.ReadingChoice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The arrays found in a document, each rewritten with a row to a line, and the choice among them.
 */
final class ExtractedArrays {
  /** How a block is related to the one before it. */
  enum Relation {
    OTHER_ARRAY,
    /** Only a gap or a neutral title stands between them. */
    UNCLEAR,
    /** Its title calls it a part, such as an orbit. */
    SAME_ARRAY;

    static Relation of(List<String> titles) {
      return titles.stream().anyMatch(Prose::namesPart)
              && titles.stream()
                  .noneMatch(title -> Prose.startsAnotherArray(title) && Text.isRule(title))
              && titles.stream()
                  .filter(Prose::startsAnotherArray)
                  .noneMatch(title -> title.matches("(?i).*\\bsolution\\b.*"))
          ? SAME_ARRAY
          : titles.stream().anyMatch(Prose::startsAnotherArray) ? OTHER_ARRAY : UNCLEAR;
    }
  }

  /** One array, or a part of one. */
  static final class Block {
    private static final int SAMPLE = 200;

    private final String name;
    private final Relation relation;
    private final StringBuilder text = new StringBuilder();
    private final IntStream.Builder lines = IntStream.builder();
    private LineFormat symbols = LineFormat.PLAIN;
    private int rows;
    int firstLine;

    /** What it is, where that is not the document's form. */
    @Nullable String how;

    List<Reading.Note> notes = List.of();

    /**
     * Gives the reading, or refuses it, in place of the text. It is asked only if this block is
     * chosen.
     */
    @Nullable Supplier<Reading> deferred;

    /** Whether it is part of a command, whose answer is what counts. */
    boolean command;

    private Block(String name, Relation relation) {
      this.name = name;
      this.relation = relation;
    }

    void addLine(int line, CharSequence row) {
      text.append(row).append('\n');
      lines.add(line);
      firstLine = rows++ == 0 ? line : firstLine;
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
              || format == LineFormat.HEX
              || format == LineFormat.PADDED
              || format == LineFormat.DIGITS
              || (format == LineFormat.AUTO
                  && cells.size() > 2
                  && cells.stream()
                      .allMatch(cell -> cell.length() < 100 && Tokens.mask(cell, 10).isPresent())
                  && Tokens.agreement(cells, cell -> Tokens.mask(cell, 10).orElseThrow().bitCount())
                      == 1
                  && new HashSet<>(cells).size() == cells.size());
      boolean strings =
          cells.stream().allMatch(cell -> cell.length() > (quoted ? 1 : 2))
              && Tokens.agreement(cells, String::length) > 0.5
              && (quoted
                  || (cells.size() > 1
                      && Tokens.consistency(
                              cells.stream().map(cell -> Tokens.characters(List.of(cell))).toList())
                          > 0.5));
      if (!masks && !strings) {
        addRow(line, cells);
        return;
      }
      symbols = LineFormat.AUTO;
      for (int i = 0; i < cells.size(); i++) {
        addLine(lineOfCell.applyAsInt(i), cells.get(i).replaceAll("[\\r\\n#%/]", "_"));
      }
    }

    List<String> lastRow() {
      return Prose.tokens(text.substring(text.lastIndexOf("\n", text.length() - 2) + 1));
    }

    int rows() {
      return rows;
    }

    /** The tokens of its first rows. */
    List<List<String>> sample() {
      List<List<String>> sample = new ArrayList<>();
      for (int at = 0;
          at < text.length() && sample.size() < SAMPLE && at < Input.HEAD_BYTES;
          at = text.indexOf("\n", at) + 1) {
        sample.add(Prose.tokens(text.substring(at, text.indexOf("\n", at))));
      }
      return sample;
    }
  }

  private static final int NAMES_SHOWN = 6;
  private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d_])\\d");

  private final String file;
  private final List<Block> blocks = new ArrayList<>();

  /** By line, the text with numbers in it that gave nothing to any array. */
  private final SortedMap<Integer, Set<String>> passedOver = new TreeMap<>();

  ExtractedArrays(String file) {
    this.file = file;
  }

  /**
   * Characters that would cut or hide a token are spelt out, so that different symbols stay
   * different.
   */
  private static String asToken(String written) {
    String cell = ElementNotation.joinSums(written);
    if (Tokens.isNumber(cell)
        || (cell.chars().allMatch(Character::isLetterOrDigit) && !cell.isEmpty())
        || ElementNotation.isEvident(cell)) {
      return cell;
    }
    return cell.isEmpty()
        ? "<>"
        : cell.chars()
            .mapToObj(
                c ->
                    Character.isLetterOrDigit(c) || "+-.^*$\\\u221E\u2026".indexOf(c) >= 0
                        ? Character.toString(c)
                        : "<" + Integer.toHexString(c) + ">")
            .collect(Collectors.joining());
  }

  String file() {
    return file;
  }

  Block newBlock(String name) {
    return newBlock(name, Relation.OTHER_ARRAY);
  }

  Block newBlock(String name, Relation relation) {
    if (blocks.size() > Limits.DISTINCT_SYMBOLS) {
      throw Limits.past(file, Limits.DISTINCT_SYMBOLS + " arrays in one file");
    }
    blocks.add(new Block(name, relation));
    return blocks.get(blocks.size() - 1);
  }

  /** Takes note of text beside the data, so that no number vanishes in silence. */
  void passOver(int line, String text) {
    if (NUMBER.matcher(text).find()) {
      name(line, text);
    }
  }

  private void name(int line, String text) {
    Set<String> texts = passedOver.computeIfAbsent(line, first -> new LinkedHashSet<>());
    texts.add(texts.size() < NAMES_SHOWN ? Text.shown(text.strip()) : "'...'");
  }

  /** Says what was passed over, on the lines that are not named as skipped. */
  Reading withPassedOver(Reading reading) {
    reading.skipped().forEach(line -> passedOver.remove(line.intValue()));
    return passedOver.isEmpty()
        ? reading
        : reading.noting(
            List.of(
                new Reading.Note(
                    passedOver.entrySet().stream()
                        .limit(RowSource.NAMED_SKIPS)
                        .map(
                            each ->
                                String.join(", ", each.getValue()) + " in line " + each.getKey())
                        .collect(
                            Collectors.joining(
                                "; ",
                                "passed over ",
                                passedOver.size() > RowSource.NAMED_SKIPS ? "; ..." : "")),
                    null)));
  }

  InputException fault(int line, String message) {
    return new InputException(file + ": line " + line + " " + message);
  }

  InputException fault(int line, String message, Remedy remedy) {
    return InputException.settledBy(remedy, file + ": line " + line + " " + message);
  }

  /**
   * Reads the one array, or the chosen one. With {@code table} its first rows and columns may be
   * headers, and with no {@code how} the rows describe themselves.
   */
  Reading read(@Nullable String how, ReadOptions options, boolean table, List<Reading.Note> notes)
      throws IOException {
    List<Block> found =
        blocks.stream().filter(block -> block.rows > 0 || block.deferred != null).toList();
    if (found.isEmpty()) {
      throw new InputException(file + " is empty: it holds no rows");
    }
    String wanted = options.array();
    List<Block> chosen =
        wanted == null
            ? candidates(found)
            : wanted.equals(ReadOptions.ALL_ARRAYS) ? found : List.of(named(found, wanted));
    Block first = chosen.get(0);
    boolean several = wanted == null && !areOneArray(chosen);
    if (chosen.size() > 1
        && ((several && !options.ingredient())
            || chosen.stream().anyMatch(block -> block.deferred != null))) {
      throw ambiguous(found, null);
    }
    Set<Block> taken = new HashSet<>(chosen);
    found.stream()
        .filter(block -> wanted == null && !taken.contains(block))
        .forEach(
            block ->
                name(
                    block.firstLine,
                    block.deferred == null
                        ? block.name + " " + block.text
                        : "an array in a command ..."));
    if (first.deferred != null) {
      return first.deferred.get().noting(first.notes);
    }
    Bytes bytes =
        Bytes.of(
            file,
            chosen.stream().map(block -> block.text).collect(Collectors.joining()).getBytes(UTF_8));
    LineNumbers numbers =
        new LineNumbers(chosen.stream().flatMapToInt(block -> block.lines.build()).toArray());
    // Permutations that were computed from cycles have no rival reading.
    ReadOptions inner =
        table
            ? options.rewritten(options.skip(), options.labels())
            : (first.how == null ? options : options.withFormat(LineFormat.PLAIN.label()))
                .rewritten(0, Boolean.TRUE.equals(options.labels()));
    Reading reading =
        ReadingChoice.open(
                file,
                List.of(bytes),
                inner,
                numbers,
                table
                        || first.sample().stream()
                            .allMatch(row -> row.size() == 1 && row.get(0).length() > 2)
                    ? LineFormat.AUTO
                    : first.symbols)
            .noting(notes)
            .noting(first.notes);
    if (how != null) {
      reading =
          reading.describedAs(
              (first.how == null ? how : first.how)
                  + (first.name.isEmpty() ? "" : ", under " + Text.shown(first.name))
                  + ReadingChoice.detail(reading));
    }
    if (several) {
      // Squares are meant to be stacked.
      return reading.doubted(
          new Doubt(
              chosen.stream()
                      .allMatch(block -> block.rows > 1 && Tokens.consistency(block.sample()) == 1)
                  ? Doubt.Reach.AS_ARRAY
                  : Doubt.Reach.UNLESS_CHECKED,
              ambiguous(found, null)),
          options);
    }
    return wanted == null
            && chosen.size() > 1
            && chosen.stream().allMatch(block -> block.rows > 1)
            && !options.ingredient()
        ? reading.noting(
            List.of(
                new Reading.Note(
                    chosen.size() + " blocks were read as one array",
                    Remedy.of(Remedy.Kind.CHOOSE_OTHER_ARRAY))))
        : reading;
  }

  /** The blocks that could be meant. */
  private static List<Block> candidates(List<Block> found) {
    List<Block> answers =
        found.stream().filter(block -> !block.command || block.deferred == null).toList();
    List<Block> blocks = answers.stream().allMatch(block -> block.command) ? found : answers;
    // A named list beside a named matrix is some other data, such as the parameters.
    List<Block> matrices = blocks.stream().filter(block -> block.rows > 1).toList();
    if (matrices.size() == 1
        && !matrices.get(0).name.isEmpty()
        && blocks.stream()
            .allMatch(
                block ->
                    !block.name.isEmpty()
                        && block.deferred == null
                        && (block.rows > 1
                            || (!block.name.equals(matrices.get(0).name)
                                && !couldBeRowOf(block, matrices.get(0)))))) {
      return matrices;
    }
    // A system echoes the array that was typed.
    boolean echoed =
        blocks.size() == 2
            && blocks.get(0).command
            && blocks.get(0).rows > 0
            && blocks.get(0).text.compareTo(blocks.get(1).text) == 0;
    return echoed ? blocks.subList(0, 1) : blocks;
  }

  /** A list of the symbols in order is taken for the alphabet. */
  private static boolean couldBeRowOf(Block list, Block matrix) {
    List<String> row = list.sample().get(0);
    return Tokens.consistency(List.of(row, matrix.sample().get(0))) == 1
        && !Tokens.isNumbering(row);
  }

  /**
   * Blocks that only stand apart are one array, unless they repeat each other's rows as two
   * solutions would.
   */
  private static boolean areOneArray(List<Block> blocks) {
    List<Block> rest = blocks.subList(1, blocks.size());
    if (rest.stream().anyMatch(block -> block.relation == Relation.OTHER_ARRAY)) {
      return false;
    }
    if (rest.stream().allMatch(block -> block.relation == Relation.SAME_ARRAY)
        || blocks.stream().anyMatch(block -> block.rows < 2)) {
      return true;
    }
    List<List<String>> rows =
        blocks.stream()
            .flatMap(block -> block.sample().stream().distinct())
            .filter(
                row ->
                    row.stream()
                        .anyMatch(
                            token ->
                                Character.isLetterOrDigit(token.charAt(0)) || token.contains("+")))
            .toList();
    return new HashSet<>(rows).size() == rows.size();
  }

  private Block named(List<Block> found, String wanted) {
    for (int i = 0; i < found.size(); i++) {
      if (found.get(i).name.equals(wanted) || String.valueOf(i + 1).equals(wanted)) {
        return found.get(i);
      }
    }
    throw ambiguous(found, wanted);
  }

  private InputException ambiguous(List<Block> found, @Nullable String wanted) {
    Stream<String> names =
        found.stream()
            .map(block -> block.name)
            .filter(name -> !name.isEmpty())
            .distinct()
            .limit(NAMES_SHOWN)
            .map(Text::shown);
    return InputException.settledBy(
        Remedy.of(
            Remedy.Kind.CHOOSE_ARRAY, Stream.concat(Stream.of(found.size()), names).toArray()),
        file
            + (wanted == null
                ? " is ambiguous: it"
                : " has no array " + Text.shown(wanted) + ": it")
            + " holds "
            + found.size()
            + (found.size() == 1 ? " array" : " arrays")
            + (found.size() > 1 && wanted == null
                ? ", the second from line " + found.get(1).firstLine
                : ""));
  }
}

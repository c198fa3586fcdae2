package fpa.format.document;

import fpa.core.Internal;
import fpa.format.input.Bytes;
import fpa.format.input.FormatReader;
import fpa.format.input.Input;
import fpa.format.input.Limits;
import fpa.format.input.Prose;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.input.RowLikeness;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import fpa.format.lines.LineFormat;
import fpa.format.lines.ReadingChoice;
import fpa.format.lines.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Reads rows on lines with other text among them: titles over blocks, a solver's log, or groups of
 * columns.
 */
@Internal
public final class TitledText implements FormatReader {
  /** A larger file is left to the workers, which refuse any such text. */
  private static final int MAX_BYTES = 1 << 24;

  private static final int TAIL_BYTES = 1 << 11;
  private static final int SAMPLE_ROWS = 500;

  @Override
  public String name() {
    return "text";
  }

  @Override
  public boolean wraps(String named) {
    return LineFormat.isNamed(named);
  }

  @Override
  public boolean recognizes(Input input) throws IOException {
    List<String> head = input.headLines().subList(input.start(), input.headLines().size());
    if (head.size() < 2 || input.bytes().size() > Math.min(MAX_BYTES, Limits.bytesInMemory())) {
      return false;
    }
    List<String> lines =
        input.isWhole()
            ? head
            : Stream.concat(head.stream(), tail(input.bytes()).lines().skip(1)).toList();
    List<String> marked = new ArrayList<>();
    if (Prose.hasWord(head.get(0))
        && (head.get(0).contains("=")
            || Math.abs(Prose.tokens(head.get(0)).size() - Prose.tokens(head.get(1)).size()) > 1)) {
      marked.add(head.get(0));
    }
    boolean gap = false;
    for (int i = 1; i < lines.size(); i++) {
      gap |= input.isWhole() && lines.get(i - 1).isBlank() && !lines.get(i).isBlank();
      if (isMarked(lines.get(i))) {
        marked.add(lines.get(i));
      }
    }
    if (gap || input.options().array() != null || ColumnGroups.isHeader(head.get(0))) {
      return true;
    }
    Prose prose =
        marked.isEmpty()
            ? null
            : new Prose(lines.stream().filter(line -> !Text.isComment(line)).toList());
    return prose != null
        && marked.stream()
            .anyMatch(
                line ->
                    Text.isComment(line)
                        || Text.isRule(line)
                        || ColumnGroups.isHeader(line)
                        || prose.is(line));
  }

  /** Whether it has anything that a line of plain numbers does not. */
  private static boolean isMarked(String line) {
    for (int at = 0; at < line.length(); at++) {
      if (line.charAt(at) > ';' || line.charAt(at) == '#' || line.charAt(at) == '%') {
        return true;
      }
    }
    return line.startsWith("---");
  }

  private static String tail(Bytes bytes) throws IOException {
    try (InputStream in =
        bytes.opener().open(Math.max(Input.HEAD_BYTES, bytes.size() - TAIL_BYTES))) {
      byte[] tail = in.readAllBytes();
      return Text.decode(tail, 0, tail.length);
    }
  }

  @Override
  public Reading read(Input input) throws IOException {
    // The words of a label are no title.
    return input.isWhole()
            && input.options().array() == null
            && input.options().format().equals(ReadOptions.ANY_FORMAT)
            && ReadingChoice.isTable(input)
        ? LineFormat.AUTO.reader().read(input)
        : input.readBelow(0, TitledText::blocks);
  }

  private static Reading blocks(String file, String text, ReadOptions options) throws IOException {
    ExtractedArrays arrays = new ExtractedArrays(file);
    List<String> lines = new ArrayList<>(text.lines().toList());
    List<Long> skipped = new ArrayList<>();
    boolean grouped = lines.stream().anyMatch(ColumnGroups::isHeader);
    if (grouped) {
      ColumnGroups.join(lines, skipped, arrays);
    }
    Predicate<String> noRow =
        noRow(lines)
            .and(
                line ->
                    LineFormat.of(options) != LineFormat.HEX
                        || Tokens.mask(line.strip(), 16).isEmpty());
    ExtractedArrays.Block block = null;
    List<String> titles = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      // What stands right above the first row may be its header, or the row that the user said it
      // is.
      boolean header =
          block == null
              && !Text.isComment(line)
              && !line.isBlank()
              && (options.skip() >= 0
                  || (at + 1 < lines.size()
                      && !Text.isRule(line)
                      && isHeader(
                          line, lines.subList(at + 1, Math.min(lines.size(), at + 3)), noRow)));
      if (line.isBlank() || (!header && noRow.test(line))) {
        titles.add(line);
        if (!line.isBlank()) {
          skipped.add(at + 1L);
        }
        continue;
      }
      if (block == null || !titles.isEmpty()) {
        block = arrays.newBlock("", ExtractedArrays.Relation.of(titles));
      }
      block.addLine(at + 1, line);
      titles.clear();
    }
    return arrays
        .read(
            null,
            options
                .rewritten(
                    grouped || options.skip() >= 0 ? 0 : -1,
                    grouped ? Boolean.FALSE : options.labels())
                .withArray(options.array()),
            true,
            List.of())
        .skipping(skipped);
  }

  /** Whether a line has about as many tokens as the row below it, or below its rule. */
  private static boolean isHeader(String line, List<String> below, Predicate<String> noRow) {
    int tokens = Prose.tokens(line).size();
    return tokens > 1
        && !noRow.test(below.get(0))
        && below.stream()
            .anyMatch(
                row ->
                    !row.isBlank()
                        && (row.contains("--") || Math.abs(Prose.tokens(row).size() - tokens) <= 1))
        && (line.chars().anyMatch(c -> ",;|\t&".indexOf(c) >= 0) || line.contains("  "))
        && !line.contains("=");
  }

  private static boolean isCommand(String line) {
    return BracketTree.PROMPT.matcher(line + " ").lookingAt();
  }

  /** The test for a comment, a rule, or words that hold no row. */
  private static Predicate<String> noRow(List<String> lines) {
    List<String> content =
        lines.stream().filter(line -> !line.isBlank() && !Text.isComment(line)).toList();
    Prose prose = new Prose(content);
    List<String> rows =
        content.stream()
            .filter(line -> !Text.isRule(line) && !prose.is(line) && !isCommand(line))
            .limit(SAMPLE_ROWS)
            .toList();
    if (rows.isEmpty()) {
      return Text::isComment;
    }
    RowLikeness likeness = new RowLikeness(rows.stream().map(prose::row).toList());
    String label = Tokens.commonest(rows, RowLikeness::label);
    // Among rows of signs, a line of dashes is a row.
    boolean signs =
        Splitter.most(
            rows,
            row ->
                row.matches("(?s).*-(?![\\d.]).*")
                    || row.chars().noneMatch(Character::isLetterOrDigit));
    return line ->
        Text.isComment(line)
            || (Text.isRule(line)
                ? !signs || line.indexOf('-') < 0
                : isMarked(line)
                    && (prose.is(line) || isCommand(line))
                    && !likeness.isIn(line)
                    && (label.isEmpty() || !label.equals(RowLikeness.label(line))));
  }
}

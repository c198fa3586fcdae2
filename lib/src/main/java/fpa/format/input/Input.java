package fpa.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.core.InputException;
import fpa.core.Internal;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An input with the user's options, and its first lines, by which readers recognize their form. */
@Internal
public final class Input {
  public static final int HEAD_BYTES = 1 << 16;

  private final Bytes bytes;
  private final ReadOptions options;
  private final byte[] head;
  private final List<String> lines;
  private final int start;

  public Input(Bytes bytes, ReadOptions options) throws IOException {
    this.bytes = bytes;
    this.options = options;
    this.head = bytes.head(HEAD_BYTES);
    this.lines = Text.decode(head, 0, head.length).lines().toList();
    int first = Math.min(lines.size(), Math.max(0, options.skip()));
    while (first < lines.size()
        && (lines.get(first).isBlank() || Text.isComment(lines.get(first)))) {
      first++;
    }
    this.start = first;
  }

  public String name() {
    return bytes.name();
  }

  public Bytes bytes() {
    return bytes;
  }

  public ReadOptions options() {
    return options;
  }

  public byte[] head() {
    return head;
  }

  /** Whether the first bytes are these characters, read as Latin-1. */
  public boolean startsWith(String magic) {
    return Text.startsWith(head, magic);
  }

  /** The lines of the head. The last is cut short unless the head {@link #isWhole}. */
  public List<String> headLines() {
    return lines;
  }

  public boolean isWhole() {
    return head.length == bytes.size();
  }

  /** How many first lines are skipped, blank or comments. */
  public int start() {
    return start;
  }

  /** The line after those, or "". */
  public String firstLine() {
    return start < lines.size() ? lines.get(start) : "";
  }

  /** The head from that line on. */
  public String headFromStart() {
    return String.join("\n", lines.subList(start, lines.size())) + "\n";
  }

  /** All the text. */
  public String text() throws IOException {
    byte[] all = bytes.all();
    return Text.decode(all, 0, all.length);
  }

  /** The same input with all but the chosen lines blanked. */
  public Input onlyChosenLines() throws IOException {
    Span chosen = options.lines();
    if (chosen == null) {
      return this;
    }
    List<String> kept = text().lines().limit(chosen.last()).skip(chosen.first() - 1L).toList();
    if (kept.isEmpty()) {
      throw new InputException(name() + " has no line " + chosen.first());
    }
    return new Input(
        Bytes.of(
            name(),
            ("\n".repeat(chosen.first() - 1) + String.join("\n", kept) + "\n").getBytes(UTF_8)),
        options);
  }

  /** Reads all the text. */
  public interface Parser {
    Reading read(String name, String text, ReadOptions options) throws IOException;
  }

  /** Parses the text with its first lines blanked, and reports them as skipped. */
  public Reading readBelow(int titles, Parser parser) throws IOException {
    String text = text();
    int above = Math.max(options.skip(), titles);
    List<String> top = text.lines().limit(above).toList();
    Reading reading =
        parser.read(
            name(),
            above == 0
                ? text
                : "\n".repeat(top.size())
                    + text.lines().skip(above).collect(Collectors.joining("\n")),
            options);
    return reading.skipping(
        IntStream.range(0, top.size())
            .filter(i -> !top.get(i).isBlank())
            .mapToObj(i -> i + 1L)
            .toList());
  }
}

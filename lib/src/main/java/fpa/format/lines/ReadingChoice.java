package fpa.format.lines;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fpa.array.Doubt;
import fpa.array.RowSource;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Remedy;
import fpa.format.input.Bytes;
import fpa.format.input.Input;
import fpa.format.input.Limits;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.input.Span;
import fpa.format.input.Tokens;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads lines as the user said, or else in the one way that accounts for them. */
@Internal
public final class ReadingChoice {
  /** The rows that are compared with their rivals hold about so many symbols. */
  private static final int SAMPLE_SYMBOLS = 1 << 16;

  /** If so many first rows are plain λ-permutations, nothing else is tried. */
  private static final int CONVINCING_ROWS = 16;

  private final String name;
  private final List<Bytes> files;
  private final ReadOptions options;
  private final LineNumbers numbers;
  private @Nullable TokenLines whole;

  private ReadingChoice(String name, List<Bytes> files, ReadOptions options, LineNumbers numbers) {
    this.name = name;
    this.files = files;
    this.options = options;
    this.numbers = numbers;
  }

  /**
   * Opens one or more files of one layout.
   *
   * @param presumed how a line spells a row, unless the user named a way or it cannot be right
   */
  public static Reading open(
      String name, List<Bytes> files, ReadOptions options, LineNumbers numbers, LineFormat presumed)
      throws IOException {
    ReadingChoice choice = new ReadingChoice(name, files, options, numbers);
    LineFormat named = LineFormat.of(options);
    return named == LineFormat.AUTO && options.columns() == null
        ? choice.choose(presumed)
        : choice.read(named, options.columns());
  }

  /** Opens a file of bit masks in a radix. */
  public static Reading masks(Bytes file, ReadOptions options, int radix) throws IOException {
    return new ReadingChoice(file.name(), List.of(file), options, LineNumbers.SAME)
        .rowToLine(LineFormat.MASKS, radix);
  }

  /** Whether the input is one table of separated values, with no other text among its rows. */
  public static boolean isTable(Input input) {
    try {
      TokenLines text =
          new TokenLines(input.bytes(), input.options(), LineNumbers.SAME, TokenLines.SAMPLE_BYTES);
      List<TokenLines.Line> rows = text.lines();
      return text.table().isPresent()
          && rows.get(rows.size() - 1).number() - rows.get(0).number() == rows.size() - 1;
    } catch (InputException unreadable) {
      return false;
    }
  }

  /** What to add to the description of a document, about how its rows were read. */
  public static String detail(Reading reading) {
    return reading.source() instanceof TextRows rows ? rows.detail() : "";
  }

  private LayoutDetector.Found detect(LineFormat spelling, int radix) {
    return new LayoutDetector(files.get(0), options, numbers, spelling).detect(radix);
  }

  private Reading rowToLine(LineFormat spelling, int radix) throws IOException {
    return TextRows.open(name, files, detect(spelling, radix), options, numbers, 0);
  }

  private Reading choose(LineFormat presumed) throws IOException {
    Reading plain = null;
    InputException failure = null;
    LineFormat spelling = LineFormat.DIGITS;
    List<List<String>> rows = new ArrayList<>();
    try {
      LayoutDetector.Found found = detect(presumed, 10);
      spelling = found.layout().symbols();
      plain = TextRows.open(name, files, found, options, numbers, 0);
      if (isConvincing(found)) {
        return plain;
      }
      sample(plain.source(), rows);
    } catch (InputException e) {
      failure = e;
    }
    TokenLines text = new TokenLines(files.get(0), options, numbers, TokenLines.SAMPLE_BYTES);
    SymbolTable table = new SymbolTable(rows);
    OtherReadings.Outcome outcome =
        OtherReadings.judge(new PlainReading(name, text, table, spelling.label(), options))
            .orElse(null);
    if (outcome instanceof OtherReadings.Take take) {
      return read(take.format(), take.columns());
    }
    // A line that is no row is a better cause to name than a general doubt.
    if (outcome instanceof OtherReadings.Ambiguous ambiguous
        && (failure == null || ambiguous.doubt().reach() != Doubt.Reach.AS_ARRAY)) {
      if (plain == null || failure != null) {
        throw ambiguous.doubt().refusal();
      }
      return plain.doubted(ambiguous.doubt(), options);
    }
    if (failure != null) {
      throw failure;
    }
    return requireNonNull(plain);
  }

  /**
   * Distinct λ-permutations, as single strings or as short numbers with no wide gap among them,
   * have no rival.
   */
  private static boolean isConvincing(LayoutDetector.Found found) {
    LineLayout layout = found.layout();
    if (found.entries().size() < CONVINCING_ROWS
        || !layout.words().isEmpty()
        || layout.symbols() == LineFormat.MASKS
        || layout.labelTokens() > 0) {
      return false;
    }
    List<List<String>> first = found.entries().subList(0, CONVINCING_ROWS);
    boolean digits = layout.symbols() == LineFormat.DIGITS;
    if (digits
        ? first.stream().anyMatch(row -> row.size() > 1)
            || found.entries().stream().noneMatch(row -> row.get(0).startsWith("0"))
        : layout.splitter().cells(found.firstLine()).stream()
            .anyMatch(cell -> cell.size() > 2 && cell.size() < layout.n())) {
      return false;
    }
    return new HashSet<>(first).size() == first.size()
        && new SymbolTable(digits ? first.stream().map(Tokens::characters).toList() : first)
            .isArray();
  }

  /** Collects the first rows, as far as they can be read. */
  private static void sample(RowSource source, List<List<String>> rows) {
    int most = Math.max(2, SAMPLE_SYMBOLS / source.length());
    Map<Integer, String> labels = new HashMap<>();
    source.forEachRow(
        row ->
            rows.add(
                Arrays.stream(row)
                    .mapToObj(label -> labels.computeIfAbsent(label, source::label))
                    .toList()),
        most);
  }

  private Reading read(LineFormat format, @Nullable Span columns) throws IOException {
    if (columns != null) {
      Respelling chosen = Respelling.columns(whole(), columns);
      boolean oneToken = columns.first() == columns.last() && !Respelling.isGrouped(whole());
      return rewritten(chosen, oneToken ? "" : " ", format);
    }
    return switch (format) {
      case AUTO, PLAIN, DIGITS, MASKS -> rowToLine(format, 10);
      case HEX -> rowToLine(LineFormat.MASKS, 16).describedAs("bit masks in hexadecimal");
      case PADDED -> rewritten(Respelling.padded(whole(), options.n()));
      case SUPPORTS -> rewritten(Respelling.supports(name, whole(), options.n()));
      case WORDS ->
          Respelling.isGrouped(whole())
              ? rewritten(Respelling.words(whole()))
              : rewritten(Respelling.words(whole()), "", LineFormat.AUTO);
      case FLAT -> {
        if (options.n() == 0) {
          throw InputException.settledBy(
              Remedy.of(
                  Remedy.Kind.NAME_FORMAT_AND_LENGTH,
                  LineFormat.FLAT.label(),
                  "N",
                  LineFormat.PLAIN.label()),
              "cutting " + name + " into rows needs their length");
        }
        yield rewritten(Respelling.flat(whole(), options.n()));
      }
      case SQUARES -> rewritten(Respelling.squares(whole()));
      case SUPERIMPOSED -> rewritten(Respelling.superimposed(whole()));
    };
  }

  private TokenLines whole() {
    if (whole == null) {
      if (files.size() > 1 || files.get(0).size() > 2L * Limits.tokens()) {
        throw Limits.past(
            name,
            "one file of " + 2L * Limits.tokens() + " bytes, for rows that are not one to a line");
      }
      whole = new TokenLines(files.get(0), options, numbers, Long.MAX_VALUE);
      if (whole.lines().isEmpty()) {
        throw new InputException(name + " is empty: it holds no rows");
      }
    }
    return whole;
  }

  private Reading rewritten(Respelling respelling) throws IOException {
    return rewritten(respelling, " ", LineFormat.PLAIN);
  }

  /**
   * Reads the rows as lines of their own. Strings may then still be masks, or have lost their
   * zeros.
   */
  private Reading rewritten(Respelling respelling, String between, LineFormat format)
      throws IOException {
    for (int row = 0; row < respelling.rows().size(); row++) {
      if (respelling.rows().get(row).contains(Respelling.NOTHING)) {
        throw new InputException(
            name
                + ": line "
                + respelling.lines().get(row)
                + " has an empty or missing cell, when read as "
                + respelling.how());
      }
    }
    Bytes text =
        Bytes.of(
            name,
            respelling.rows().stream()
                .map(row -> String.join(between, row).replaceAll("[#%/]", "_") + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8));
    ReadingChoice inner =
        new ReadingChoice(
            name,
            List.of(text),
            options.withoutColumns().rewritten(0, false),
            new LineNumbers(respelling.lines().stream().mapToInt(Integer::intValue).toArray()));
    Reading reading =
        format != LineFormat.AUTO
            ? inner.read(format, null)
            : between.isEmpty()
                ? inner.choose(LineFormat.AUTO)
                : inner.rowToLine(LineFormat.PLAIN, 10);
    return reading
        .describedAs(respelling.how())
        .noting(respelling.notes())
        .skipping(whole().skipped());
  }
}

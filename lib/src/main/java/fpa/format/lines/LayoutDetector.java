package fpa.format.lines;

import static java.util.Objects.requireNonNull;

import fpa.array.Composition;
import fpa.array.RowSource.BadLine;
import fpa.core.InputException;
import fpa.core.Remedy;
import fpa.field.ElementNotation;
import fpa.field.Field;
import fpa.format.input.Bytes;
import fpa.format.input.Limits;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.input.RowLikeness;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import fpa.format.lines.Preamble.Line;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Learns the layout of a line-based file from its first lines. */
final class LayoutDetector {
  private static final int HEAD_BYTES = 1 << 16;
  private static final int HEAD_LINES = 8;
  private static final Pattern GENERATOR =
      Pattern.compile("[aw\u03B1\u03C9]|z\\d*|\\\\?(alpha|omega)|[F$]\\.1");

  /** Where the rows start, how to read them, and what a size line claims. */
  record Found(
      LineLayout layout,
      long offset,
      long linesBefore,
      long rowBytes,
      @Nullable Line sizeLine,
      List<Long> skipped,
      List<Reading.Note> notes,
      List<List<String>> entries,
      String firstLine) {}

  private final Bytes bytes;
  private final ReadOptions options;
  private final LineNumbers numbers;
  private final List<Long> nonBlank = new ArrayList<>();
  private final List<Reading.Note> notes = new ArrayList<>();
  private List<Line> lines = new ArrayList<>();
  private Splitter splitter = new Splitter(' ', false, false);
  private final LineFormat spelling;
  private final boolean guarded;
  private long end;

  LayoutDetector(Bytes bytes, ReadOptions options, LineNumbers numbers, LineFormat spelling) {
    this.spelling = spelling;
    this.guarded =
        options.format().equals(ReadOptions.ANY_FORMAT)
            && options.array() == null
            && !options.ingredient();
    this.bytes = bytes;
    this.options = options;
    this.numbers = numbers;
  }

  Found detect(int radix) {
    readHead();
    boolean guess = options.skip() < 0;
    List<Line> titles =
        lines.subList(0, guess ? Preamble.titles(lines) : 0).stream()
            .takeWhile(line -> radix == 10 || Tokens.mask(line.text().strip(), radix).isEmpty())
            .toList();
    lines = lines.subList(titles.size(), lines.size());
    Line sizeLine = null;
    int labelTokens = labelTokens(rows(0), false);
    if (guess && lines.size() > 1) {
      Line first = lines.get(0);
      int below =
          labelTokens(
              rows(1),
              first.text().strip().matches("(\"\")?[,;].*|\\|\\s*\\|.*")
                  && splitter.gaps(lines.get(1).text()).size()
                      < splitter.gaps(first.text()).size() + (first.text().contains("\"") ? 1 : 0));
      if (Preamble.numbersColumns(first, rows(1), below)) {
        labelTokens = below;
        lines = lines.subList(1, lines.size());
      } else if (Preamble.mayGiveSize(first, rows(1))) {
        sizeLine = first;
        labelTokens = below;
        lines = lines.subList(1, lines.size());
      } else if (splitter.delimiter() != ' '
          && first.tokens().size() > labelTokens + 2
          && Tokens.isNumbering(first.tokens().subList(labelTokens, first.tokens().size()))) {
        notes.add(mayNumberColumns(numbers.of(first.number())));
      }
    }
    int label = labelTokens;
    List<List<String>> entries =
        rows(0).stream().map(row -> row.subList(Math.min(label, row.size()), row.size())).toList();
    requireNoRowIn(titles, entries);
    LineLayout layout = layout(entries, label, radix);
    Line first = lines.get(0);
    long rowBytes =
        Math.max(1, Math.min((end - first.offset()) / lines.size(), 32L * layout.n() + 64));
    return new Found(
        layout,
        first.offset(),
        first.number() - 1,
        rowBytes,
        sizeLine,
        nonBlank.stream().filter(number -> number < first.number()).map(numbers::of).toList(),
        notes,
        entries,
        first.text());
  }

  static Reading.Note mayNumberColumns(long line) {
    return new Reading.Note(
        "line " + line + " was read as a row, but could number the columns",
        Remedy.of(Remedy.Kind.SKIP_LINE, line));
  }

  private void requireNoRowIn(List<Line> titles, List<List<String>> rows) {
    RowLikeness likeness = titles.isEmpty() ? null : new RowLikeness(rows);
    for (Line title : titles) {
      if (requireNonNull(likeness).isIn(title.text())) {
        long line = numbers.of(title.number());
        throw InputException.settledBy(
            Remedy.of(Remedy.Kind.SKIP_LINE, line),
            bytes.name()
                + ": line "
                + line
                + " has "
                + Text.shown(title.text().strip())
                + ", which could be a title or a row unlike the others");
      }
    }
  }

  private void readHead() {
    List<Line> raw = new ArrayList<>();
    try (LineReader reader = new LineReader(bytes, 0, bytes.size(), true)) {
      try {
        for (long offset = 0;
            (offset < HEAD_BYTES || raw.size() < HEAD_LINES)
                && offset < 2L * Limits.LINE_BYTES
                && reader.next();
            offset = reader.position()) {
          String text = reader.text();
          if (!text.isBlank() && nonBlank.size() < 1000) {
            nonBlank.add(reader.lines);
          }
          if (!text.isBlank() && reader.lines > options.skip() && !Text.isComment(text)) {
            raw.add(new Line(reader.lines, offset, text, List.of(), false));
          }
        }
        end = reader.position();
      } catch (BadLine fault) {
        throw refuse(reader.lines, fault);
      }
    }
    splitter =
        Splitter.of(
            raw.subList(raw.size() > 4 ? raw.size() / 4 : raw.size() / 2, raw.size()).stream()
                .map(Line::text)
                .toList());
    for (int i = 0; i < raw.size(); i++) {
      Line line = raw.get(i);
      try {
        List<String> tokens =
            splitter.passesOver(line.text()) ? List.of() : splitter.split(line.text());
        boolean ruled =
            i + 1 < raw.size()
                && raw.get(i + 1).text().contains("--")
                && splitter.passesOver(raw.get(i + 1).text());
        if (!tokens.isEmpty()) {
          lines.add(new Line(line.number(), line.offset(), line.text(), tokens, ruled));
        }
      } catch (BadLine fault) {
        throw refuse(line.number(), fault);
      }
    }
    if (lines.isEmpty()) {
      throw new InputException(
          bytes.name()
              + " is empty: it holds no rows"
              + (end < bytes.size() ? " in its first " + end + " bytes" : ""));
    }
  }

  private InputException refuse(long line, BadLine fault) {
    return new InputException(
        bytes.name() + ": line " + numbers.of(line) + " " + fault.getMessage(), fault);
  }

  private List<List<String>> rows(int from) {
    return lines.subList(from, lines.size()).stream().map(Line::tokens).toList();
  }

  private int labelTokens(List<List<String>> rows, boolean cornerIsEmpty) {
    if (options.labels() != null) {
      return options.labels() ? Math.max(1, Preamble.labelTokens(rows, false)) : 0;
    }
    return areGroupedCharacters(rows) ? 0 : Preamble.labelTokens(rows, cornerIsEmpty);
  }

  /** Strings side by side, such as squares, agree in their characters and not in their tokens. */
  private static boolean areGroupedCharacters(List<List<String>> rows) {
    return Splitter.most(
            rows,
            row ->
                row.stream()
                        .map(token -> token.chars().anyMatch(Character::isDigit))
                        .distinct()
                        .count()
                    == 1)
        && rows.stream().allMatch(row -> row.stream().allMatch(token -> token.length() > 1))
        && Tokens.consistency(rows.stream().map(Tokens::characters).toList())
            > Math.max(0.5, Tokens.consistency(rows));
  }

  private LineLayout layout(List<List<String>> rows, int labelTokens, int radix) {
    LineFormat symbols =
        spelling != LineFormat.AUTO
            ? spelling
            : Tokens.commonest(rows, List::size) == 1
                ? digitsOrMasks(rows)
                : areGroupedCharacters(rows) ? LineFormat.DIGITS : LineFormat.PLAIN;
    List<Integer> gaps = Tokens.commonest(lines, line -> splitter.gaps(line.text()));
    if (lines.size() < 3) {
      gaps = gaps.stream().filter(gap -> gap == 1).toList();
    }
    if (symbols == LineFormat.MASKS) {
      return new LineLayout(
          splitter, labelTokens, gaps, symbols, radix, List.of(), List.of(), guarded, options.n());
    }
    List<List<String>> entries =
        symbols == LineFormat.DIGITS ? rows.stream().map(Tokens::characters).toList() : rows;
    int n =
        InputException.inRange(
            "the length of a row of " + bytes.name(),
            Tokens.<List<String>, Integer>commonest(entries, List::size),
            1,
            Composition.MAX_LENGTH);
    // A fraction is a fault and not a word; an integer too large for a label is kept as a word.
    boolean worded =
        entries.stream().flatMap(List::stream).anyMatch(this::isElement)
            || Splitter.most(
                entries,
                row ->
                    row.stream()
                        .anyMatch(
                            token ->
                                Tokens.small(token).isEmpty()
                                    && (!Tokens.isNumber(token)
                                        || Tokens.integer(token).isPresent())));
    List<String> words =
        worded
            ? entries.stream()
                .flatMap(List::stream)
                .filter(token -> !Tokens.isNumber(token) || Tokens.integer(token).isPresent())
                .distinct()
                .sorted()
                .toList()
            : List.of();
    if (options.skip() < 0
        && options.format().equals(ReadOptions.ANY_FORMAT)
        && rows.size() == 1
        && words.size() == n
        && words.stream().allMatch(word -> word.length() > 1 && !Tokens.isNumber(word))) {
      throw new InputException(
          bytes.name() + " has one line of words, which looks like a header with no rows");
    }
    if (words.size() > Limits.DISTINCT_SYMBOLS) {
      throw Limits.past(bytes.name(), Limits.DISTINCT_SYMBOLS + " different symbols");
    }
    return new LineLayout(
        splitter, labelTokens, gaps, symbols, radix, words, elements(words), guarded, n);
  }

  /** A generator's usual name is an element too, where elements are expected. */
  private boolean isElement(String token) {
    return !Tokens.isDigits(token)
        && (ElementNotation.isEvident(token)
            || ((options.ingredient() || options.field() > 0)
                && GENERATOR.matcher(token).matches()));
  }

  /** The words' numbers in their field, if they are evidently its elements. */
  private List<Integer> elements(List<String> words) {
    if (words.isEmpty()
        || (options.field() == 0 && words.stream().noneMatch(ElementNotation::isEvident))) {
      return List.of();
    }
    Optional<ElementNotation> notation = ElementNotation.of(words);
    if (notation.isEmpty()
        && options.field() == 0
        && words.stream().noneMatch(word -> ElementNotation.GAP.matcher(word).matches())) {
      return List.of();
    }
    String fault =
        bytes.name()
            + " has symbols that are not the elements of one field: "
            + words.stream().limit(8).map(Text::shown).collect(Collectors.joining(", "));
    ElementNotation read = notation.orElseThrow(() -> new InputException(fault));
    Field field =
        options.field() > 0
            ? Field.of(options.field())
            : read.leastField()
                .orElseThrow(
                    () -> InputException.settledBy(Remedy.of(Remedy.Kind.GIVE_FIELD), fault));
    if (options.field() == 0 && !read.namesItsField()) {
      notes.add(
          new Reading.Note(
              "the symbols are taken as elements of " + field + ", the least field that has them",
              Remedy.of(Remedy.Kind.GIVE_FIELD)));
    }
    return words.stream().map(word -> read.value(word, field)).toList();
  }

  /** Rows of one token: the reading under which they share a composition is the one meant. */
  private LineFormat digitsOrMasks(List<List<String>> rows) {
    List<String> tokens =
        rows.stream().filter(row -> row.size() == 1).map(row -> row.get(0)).toList();
    if (Splitter.most(tokens, token -> token.matches("0[xX]\\p{XDigit}+|0[bB][01]{2,}"))) {
      return LineFormat.MASKS;
    }
    if (Splitter.most(tokens, token -> !Tokens.isDigits(token) && Tokens.isNumber(token))) {
      return LineFormat.PLAIN;
    }
    List<BigInteger> masks =
        tokens.stream()
            .filter(Tokens::isDigits)
            .flatMap(token -> Tokens.mask(token, 10).stream())
            .toList();
    if (2 * masks.size() <= tokens.size()
        || tokens.stream().anyMatch(token -> token.startsWith("0"))
        || tokens.stream().allMatch(token -> token.matches("[01]+"))) {
      return LineFormat.DIGITS;
    }
    double asDigits =
        Tokens.consistency(
            tokens.stream().map(token -> Tokens.characters(List.of(token))).toList());
    double asMasks = Tokens.agreement(masks, BigInteger::bitCount);
    boolean oneLength = Tokens.agreement(tokens, String::length) > 0.5;
    if (options.n() > 0) {
      return oneLength && tokens.get(0).length() == options.n()
          ? LineFormat.DIGITS
          : LineFormat.MASKS;
    }
    boolean balancedMasks =
        asMasks == 1
            && masks.stream().mapToInt(BigInteger::bitLength).max().orElse(0)
                == 2 * masks.get(0).bitCount();
    if (asMasks > 0.5 && asDigits <= 0.5) {
      return LineFormat.MASKS;
    }
    if ((asDigits > 0.5 && !balancedMasks)
        || (asDigits <= 0.5
            && oneLength
            && Tokens.characters(tokens).stream().distinct().count() < 10)) {
      return LineFormat.DIGITS;
    }
    throw InputException.settledBy(
        Remedy.of(Remedy.Kind.NAME_FORMAT, "digits", "masks"),
        bytes.name()
            + " is ambiguous: each row is one number, which could be a string of digits or a bit"
            + " mask");
  }
}

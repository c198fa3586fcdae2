package fpa.format.lines;

import fpa.array.RowSource.BadLine;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * How the lines of a file become rows.
 *
 * @param labelTokens how many tokens start each line as its label
 * @param gaps the empty cells that every row has
 * @param symbols PLAIN, DIGITS or MASKS
 * @param words the symbols in order, if they are not small integers
 * @param elements the number of each word in its field, if they are field elements
 * @param guarded whether a comment or rule that starts another array is a fault
 */
record LineLayout(
    Splitter splitter,
    int labelTokens,
    List<Integer> gaps,
    LineFormat symbols,
    int radix,
    List<String> words,
    List<Integer> elements,
    boolean guarded,
    int n)
    implements Serializable {
  /** Whether a line of digits and separators can be read without making a string. */
  boolean isPlainIntegers() {
    return symbols == LineFormat.PLAIN
        && labelTokens == 0
        && words.isEmpty()
        && gaps.isEmpty()
        && !splitter.decimalComma();
  }

  LineLayout withLength(int length) {
    return new LineLayout(
        splitter, labelTokens, gaps, symbols, radix, words, elements, guarded, length);
  }

  /** The symbols of a line, as text. */
  List<String> tokens(String line) {
    List<String> tokens = splitter.split(line);
    List<Integer> empty = splitter.gaps(line);
    if (!empty.equals(gaps)) {
      int cell = empty.stream().filter(gap -> !gaps.contains(gap)).findFirst().orElse(0);
      // A margin of one cell, as in Markdown, may come and go.
      if (cell > 1 || (cell == 1 && splitter.delimiter() != '|')) {
        throw new BadLine("has nothing in cell " + cell);
      }
    }
    tokens = tokens.subList(Math.min(labelTokens, tokens.size()), tokens.size());
    return symbols == LineFormat.DIGITS ? Tokens.characters(tokens) : tokens;
  }

  /** Whether a line ends in a whole row, whatever is wrong before it. */
  boolean holdsRow(String line) {
    List<String> all = splitter.split(line);
    List<String> entries =
        symbols == LineFormat.DIGITS && !all.isEmpty()
            ? Tokens.characters(all.subList(all.size() - 1, all.size()))
            : all;
    return entries.size() >= n
        && entries.subList(entries.size() - n, entries.size()).stream()
            .allMatch(
                entry -> words.isEmpty() ? Tokens.small(entry).isPresent() : words.contains(entry));
  }

  BigInteger mask(String line) {
    List<String> tokens = tokens(line);
    if (tokens.size() != 1) {
      throw new BadLine("has " + Text.entries(tokens.size()) + ", but a bit mask is one");
    }
    return Tokens.mask(tokens.get(0), radix)
        .orElseThrow(
            () -> new BadLine("has " + Text.shown(tokens.get(0)) + ", which is not a bit mask"));
  }

  void parse(String line, int[] row) {
    if (symbols == LineFormat.MASKS) {
      BigInteger mask = mask(line);
      if (mask.bitLength() > n) {
        throw new BadLine("needs " + mask.bitLength() + " bits, more than n = " + n);
      }
      Arrays.setAll(row, place -> mask.testBit(place) ? 1 : 0);
      return;
    }
    List<String> tokens = tokens(line);
    for (int i = 0; i < Math.min(n, tokens.size()); i++) {
      row[i] = label(tokens.get(i), i + 1);
    }
    if (tokens.size() != n) {
      throw new BadLine("has " + Text.entries(tokens.size()) + ", but the other rows have " + n);
    }
  }

  private int label(String token, int entry) {
    int word = words.isEmpty() ? 0 : Collections.binarySearch(words, token);
    OptionalInt label =
        words.isEmpty()
            ? Tokens.small(token)
            : word < 0
                ? OptionalInt.empty()
                : OptionalInt.of(elements.isEmpty() ? word : elements.get(word));
    if (token.equals("...") || token.equals("\u2026") || label.isEmpty()) {
      String fault =
          token.equals("...") || token.equals("\u2026")
              ? "shows that the rows were cut short in printing"
              : !words.isEmpty()
                  ? "is not among the symbols of the first rows"
                  : Tokens.integer(token).isPresent()
                      ? "is too large beside the other symbols"
                      : "is not an integer";
      throw new BadLine("has " + Text.shown(token) + " as entry " + entry + ", which " + fault);
    }
    return label.getAsInt();
  }

  /** How the file writes each label. */
  Map<Integer, String> spellings() {
    Map<Integer, String> spellings = new HashMap<>();
    IntStream.range(0, words.size())
        .forEach(
            word -> spellings.put(elements.isEmpty() ? word : elements.get(word), words.get(word)));
    return spellings;
  }

  String describe() {
    String what =
        switch (symbols) {
          case MASKS -> "bit masks";
          case DIGITS -> "a character to a symbol";
          default ->
              (words.isEmpty() ? "integers" : elements.isEmpty() ? "words" : "field elements")
                  + " between "
                  + splitter.describe();
        };
    return what + (labelTokens > 0 ? ", after a row label" : "");
  }
}

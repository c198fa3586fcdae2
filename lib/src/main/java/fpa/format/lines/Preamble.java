package fpa.format.lines;

import fpa.format.input.Tokens;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells the lines above the first row from rows. One that could be a damaged row is never dropped.
 */
final class Preamble {
  /** A line that is no comment or rule. */
  record Line(long number, long offset, String text, List<String> tokens, boolean ruledBelow) {}

  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}.*|.*=.*");

  private Preamble() {}

  /** How many of the first lines are titles or headers in words. */
  static int titles(List<Line> lines) {
    List<List<String>> typical =
        lines.subList(lines.size() / 2, lines.size()).stream().map(Line::tokens).toList();
    int width = Tokens.commonest(typical, List::size);
    List<String> lastTokens = typical.stream().map(row -> row.get(row.size() - 1)).toList();
    int length = Tokens.commonest(lastTokens, String::length);
    boolean numeric = Splitter.most(lastTokens, Tokens::isNumber);
    boolean strings =
        length > 1
            && (width <= 2
                || (!numeric
                    && length > 3
                    && Tokens.agreement(typical.get(0), String::length) == 1));
    int titles = 0;
    for (; titles < Math.min(lines.size() - 1, 100); titles++) {
      // Later titles must not vouch for this one, so only the lower half of the lines is asked.
      Set<String> alphabet =
          lines.subList(Math.max(titles + 1, lines.size() / 2), lines.size()).stream()
              .flatMap(line -> line.tokens().stream())
              .collect(Collectors.toSet());
      Set<String> characters =
          strings ? new HashSet<>(Tokens.characters(List.copyOf(alphabet))) : Set.of();
      List<String> tokens = lines.get(titles).tokens();
      Predicate<String> like =
          token ->
              alphabet.contains(token)
                  || (numeric && Tokens.resemblesNumber(token))
                  || (strings
                      && 2 * token.length() > length
                      && Splitter.most(Tokens.characters(List.of(token)), characters::contains));
      long alike = tokens.stream().filter(like).count();
      boolean sentence =
          !like.test(tokens.get(0))
              && WORD.matcher(tokens.get(0)).matches()
              && (tokens.size() != width || 2 * alike <= width)
              && !WORD.matcher(typical.get(typical.size() - 1).get(0)).matches()
              && (alike < width - 1 || width == 1);
      boolean numbers = tokens.stream().allMatch(Tokens::isNumber);
      boolean unlike = 2 * alike <= tokens.size() && 2 * alike < width;
      // Where the rows do not share their words, new words prove nothing about a line as wide as a
      // row.
      boolean mayBeRow =
          !numeric
              && !strings
              && tokens.size() == width
              && alphabet.size() > width
              && Tokens.consistency(
                      typical.stream().map(row -> row.subList(1, row.size())).toList())
                  < 1
              && !lines.get(titles).ruledBelow();
      boolean named =
          tokens.stream()
                  .allMatch(
                      token ->
                          token.chars().noneMatch(Character::isDigit) && !alphabet.contains(token))
              && typical.stream()
                  .allMatch(
                      row ->
                          row.stream()
                              .anyMatch(token -> token.length() > 2 && Tokens.isDigits(token)));
      if (!named && (numbers || mayBeRow || !(sentence || unlike))) {
        break;
      }
    }
    return titles;
  }

  /** Whether the first line numbers the columns, as pandas and Markdown tables do. */
  static boolean numbersColumns(Line first, List<List<String>> rows, int labelTokens) {
    List<String> tokens = first.tokens();
    int n = Tokens.commonest(rows, List::size) - labelTokens;
    if (n < 2
        || tokens.size() < n
        || tokens.size() > n + labelTokens
        || !Tokens.isNumbering(tokens.subList(tokens.size() - n, tokens.size()))) {
      return false;
    }
    if (labelTokens > 0 && tokens.size() == n) {
      return true;
    }
    if (labelTokens > 0 && !Tokens.isNumber(tokens.get(0)) && Tokens.isNumber(rows.get(0).get(0))) {
      return true;
    }
    long symbols = rows.stream().flatMap(row -> row.stream().skip(labelTokens)).distinct().count();
    return (first.ruledBelow() && first.text().contains("|"))
        || symbols <= n - 2
        || rows.stream()
            .noneMatch(row -> row.stream().skip(labelTokens).anyMatch(Tokens::isNumber));
  }

  /** Whether the first line is a few numbers that do not have the shape of the rows below. */
  static boolean mayGiveSize(Line first, List<List<String>> rows) {
    List<String> tokens = first.tokens();
    if (tokens.size() > 4
        || !tokens.stream().allMatch(token -> Tokens.isDigits(token) && token.length() < 19)) {
      return false;
    }
    int width = Tokens.commonest(rows, List::size);
    if (width == 1 && tokens.size() == 1) {
      int length = rows.get(0).get(0).length();
      return rows.size() > 1
          && Tokens.agreement(rows, row -> row.get(0).length()) == 1
          && 2 * tokens.get(0).length() <= length
          && Tokens.consistency(rows.stream().map(Tokens::characters).toList()) == 1;
    }

    // Of two lines that differ in length, the second is the one to name.
    return tokens.size() < width || (tokens.size() > width && rows.size() > 1);
  }

  /** Whether every row starts with a label, such as an index, and how many tokens it takes. */
  static int labelTokens(List<List<String>> rows, boolean cornerIsEmpty) {
    if (rows.stream().anyMatch(row -> row.size() < 2)) {
      return 0;
    }
    if (rows.stream().allMatch(row -> row.get(0).endsWith(":"))) {
      return 1;
    }
    if (rows.stream().allMatch(row -> row.size() > 2 && row.get(1).endsWith(":"))) {
      return 2;
    }
    List<String> firsts = rows.stream().map(row -> row.get(0)).toList();
    if (new HashSet<>(firsts).size() < rows.size()) {
      return 0;
    }
    if (cornerIsEmpty) {
      return 1;
    }
    if (rows.size() < 2 || Tokens.consistency(rows) == 1) {
      return 0;
    }
    List<List<String>> rests = rows.stream().map(row -> row.subList(1, row.size())).toList();
    Set<String> alphabet = rests.stream().flatMap(List::stream).collect(Collectors.toSet());
    long foreign = firsts.stream().filter(first -> !alphabet.contains(first)).count();
    if (firsts.stream().noneMatch(Tokens::isNumber)) {
      return foreign == rows.size() ? 1 : 0;
    }
    double without = Tokens.consistency(rests);
    // Two rows of which one is damaged can look like two labelled ones.
    if (rows.size() == 2
        && (Tokens.isBalanced(rows.get(0)) || Tokens.isBalanced(rows.get(1)))
        && rests.get(0).size() > 1) {
      return 0;
    }
    if (Tokens.isNumbering(firsts)) {
      return foreign >= 2 || without == 1 ? 1 : 0;
    }
    return rows.size() > 2 && without == 1 && rests.get(0).size() > 1 ? 1 : 0;
  }
}

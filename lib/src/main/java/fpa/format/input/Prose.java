package fpa.format.input;

import fpa.core.Internal;
import fpa.field.ElementNotation;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells words for people from data, before the layout of the rows is known. */
@Internal
public final class Prose {
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;&|()\\[\\]{}\"']+");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}+|\\p{L}\\w*+\\s*+=");

  /** What stands for an entry in a row, though it looks like a word. */
  private static final Set<String> ENTRIES = Set.of("nan", "null", "none", "inf", "true", "false");

  /** A title that promises a whole new array, unless it also names a part of one. */
  private static final Pattern WHOLE =
      Pattern.compile(
          "(?i)\\b(solution|array|code|design|matrix|square|table|example|run|trial|attempt|seed|iteration|generation|restart|best|improved|result|instance|answer|ans|case|fpa)\\b|^-{10}$|^\\p{L}\\w*+\\s*+=$");

  private static final Pattern PART =
      Pattern.compile("(?i)\\b(orbit|coset|class|part|block|layer|page|continued)\\b");

  /** The lines of a long text that are asked what its rows look like: so many from each end. */
  private static final int SAMPLE = 10_000;

  /**
   * For each multiset of tokens or of characters, one way that it is written, or "" once there are
   * two.
   */
  private final Map<String, String> arrangements = new HashMap<>();

  private final int heaviest;

  public Prose(List<String> lines) {
    List<String> sample =
        lines.size() <= 2 * SAMPLE
            ? lines
            : Stream.concat(
                    lines.subList(0, SAMPLE).stream(),
                    lines.subList(lines.size() - SAMPLE, lines.size()).stream())
                .toList();
    for (String line : sample) {
      for (List<String> items : sequences(tokens(line))) {
        arrangements.merge(
            multiset(items), String.join(" ", items), (old, now) -> old.equals(now) ? old : "");
      }
    }
    heaviest = sample.stream().mapToInt(this::weight).max().orElse(0);
  }

  public static List<String> tokens(String line) {
    return SEPARATORS
        .splitAsStream(ElementNotation.joinSums(line))
        .filter(token -> !token.isEmpty())
        .toList();
  }

  /** Whether it has a word of three letters or more, or names a value. */
  public static boolean hasWord(String text) {
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      if (!ENTRIES.contains(word.group().toLowerCase(Locale.ROOT))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a token stands for an entry that is missing or cut out. */
  static boolean isEntry(String token) {
    return ENTRIES.contains(token.toLowerCase(Locale.ROOT)) || token.equals("...");
  }

  /** Whether a title between two blocks of rows says that they are different arrays. */
  public static boolean startsAnotherArray(String title) {
    return WHOLE.matcher(title.strip()).find() && !PART.matcher(title).find();
  }

  public static boolean namesPart(String title) {
    return PART.matcher(title).find();
  }

  /** The line's tokens, and the characters of each longer one. */
  private static List<List<String>> sequences(List<String> tokens) {
    return Stream.concat(
            Stream.of(tokens)
                .filter(all -> all.size() > 1 && all.stream().noneMatch(Tokens::isNumber)),
            tokens.stream()
                .filter(token -> token.length() > 2)
                .map(token -> Tokens.characters(List.of(token))))
        .toList();
  }

  private static String multiset(List<String> items) {
    return items.stream().sorted().collect(Collectors.joining(" "));
  }

  /**
   * The most symbols of a row that the line could hold: a run of numbers or letters, or what other
   * lines have in another order.
   */
  public int weight(String line) {
    List<String> tokens = tokens(line);
    boolean worded = hasWord(line);
    int weight = 0;
    int run = 0;
    for (String token : tokens) {
      run =
          Tokens.isNumber(token)
                  || (token.length() == 1 && "=:<>".indexOf(token.charAt(0)) < 0)
                  || ElementNotation.isEvident(token)
              ? run + 1
              : 0;
      weight = Math.max(weight, worded && run < 3 ? 0 : run);
      weight = Math.max(weight, !worded && Tokens.isDigits(token) ? token.length() : 0);
    }
    for (List<String> items : sequences(tokens)) {
      // Counters in a log are often rearrangements of each other, but not of equal counts from 0 or
      // 1.
      boolean counter =
          worded
              && items.size() < 5
              && items.stream().anyMatch(item -> Tokens.isDigits(item) && item.compareTo("4") > 0);
      weight =
          Math.max(
              weight, !counter && "".equals(arrangements.get(multiset(items))) ? items.size() : 0);
    }
    return weight;
  }

  /** The tokens of a line of data that are its row, as far as labels can be told from it. */
  public List<String> row(String line) {
    List<String> tokens = tokens(line).stream().filter(token -> !token.endsWith(":")).toList();
    if (!hasWord(line) || "".equals(arrangements.get(multiset(tokens)))) {
      return tokens;
    }
    List<String> strings =
        tokens.stream()
            .filter(
                token ->
                    token.length() > 2
                        && "".equals(arrangements.get(multiset(Tokens.characters(List.of(token))))))
            .toList();
    return strings.isEmpty() ? tokens.stream().filter(token -> !hasWord(token)).toList() : strings;
  }

  /** Whether the line has words, and far less of a row than other lines have. */
  public boolean is(String line) {
    return hasWord(line) && 2 * weight(line) <= heaviest;
  }
}

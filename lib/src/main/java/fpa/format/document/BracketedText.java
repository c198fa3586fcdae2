package fpa.format.document;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Remedy;
import fpa.format.input.Input;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import fpa.format.lines.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The head of a text that, below any titles, starts with a bracket.
 *
 * @param titles the lines above that one
 * @param content its whole lines from that one on, less blank lines and comments
 */
@Internal
public record BracketedText(int titles, List<String> content) {
  private static final int MAX_TITLES = 20;

  private static final String PROMPT = "(?:gap>|sage:|>>>|>|Out\\[\\d+]\\s*+[:=]|return)\\s*+";
  private static final String NAME = "[A-Za-z_][\\w.]*+";
  private static final String ASSIGNMENT = NAME + "\\s*+(?::=|=|<-)\\s*+";

  /** As the first argument in matrix(GF(2), …). */
  private static final String RING = "[A-Z]\\w*+(?:\\(\\d*+\\))?,\\s*+";

  private static final String CALL = NAME + "\\((?:" + RING + ")?";

  /**
   * Another bracket, a quote, a number, a whole word, one of GAP's field elements, or the line's
   * end.
   */
  private static final String FIRST_ITEM = "[\\[({<\"')\\d+-]|\\w++\\s*+[,\\])}]|Z\\(|$";

  private static final String OPENING = "[\\[({]\\s*+(?:" + FIRST_ITEM + ")";
  private static final String VALUE_ON_NEXT_LINE = "(?<=[=])\\s*+$";

  private static final Pattern START =
      Pattern.compile(
          "\\s*+(?:"
              + PROMPT
              + ")?(?:"
              + ASSIGNMENT
              + ")?(?:"
              + CALL
              + "){0,3}(?:"
              + OPENING
              + "|"
              + VALUE_ON_NEXT_LINE
              + ")");

  /** As in "A(12,6) is 132". */
  private static final Pattern SENTENCE = Pattern.compile("\\s*+[A-Za-z_].*\\)\\s*+[^\\s;,\\])].*");

  private static final Pattern CYCLE = Pattern.compile("\\(([\\d\\s,]*+)\\)");
  private static final Pattern ONE_ROW =
      Pattern.compile("\\s*+[\\[({]{1,2}[^\\[\\](){};]*+[\\])}]{1,2}[,;]?\\s*+");
  private static final Pattern TWO_OPENERS = Pattern.compile("\\s*+[\\[({]{2}");
  private static final Pattern LABELLED_ROW =
      Pattern.compile("\\s*+[\\[(]\\d++,?[])]\\s++[^\\s\\[(].*");

  static Optional<BracketedText> of(Input input) {
    List<String> lines = input.headLines();
    for (int i = input.start(); i < Math.min(lines.size(), input.start() + MAX_TITLES); i++) {
      String line = lines.get(i);
      if (Text.isComment(line)) {
        continue;
      }
      if (START.matcher(line).lookingAt() && !SENTENCE.matcher(line).matches()) {
        int whole = lines.size() - (input.isWhole() || lines.size() - i < 2 ? 0 : 1);
        return Optional.of(
            new BracketedText(
                i,
                lines.subList(i, whole).stream()
                    .filter(each -> !each.isBlank() && !Text.isComment(each))
                    .toList()));
      }
      // What could be a row ends the search, so that none is taken for a title.
      if (!line.isBlank() && line.chars().filter(Character::isLetter).count() < 3) {
        break;
      }
    }
    return Optional.empty();
  }

  static int titles(Input input) {
    return of(input).map(text -> text.titles).orElse(0);
  }

  /** A bracketed label or a bracketed row on each line is read by the workers, at any size. */
  boolean hasRowToLine() {
    return Splitter.most(content, LABELLED_ROW.asMatchPredicate())
        || (content.size() > 1
            && content.stream()
                .allMatch(
                    each ->
                        ONE_ROW.matcher(each).matches() && !TWO_OPENERS.matcher(each).lookingAt())
            && content.stream()
                .skip(1)
                .noneMatch(each -> each.contains("\"") || each.contains("'")));
  }

  /**
   * Cycles follow each other, or are empty, or have different lengths and start at their least
   * points.
   */
  boolean areCycles(String file) {
    String text = String.join("\n", content);
    List<int[]> groups = new ArrayList<>();
    int lastEnd = -1;
    for (Matcher cycle = CYCLE.matcher(text); cycle.find(); lastEnd = cycle.end()) {
      boolean called = cycle.start() > 0 && Character.isLetter(text.charAt(cycle.start() - 1));
      if (called) {
        return false;
      }
      if (cycle.group(1).isBlank() || cycle.start() == lastEnd) {
        return true;
      }
      groups.add(
          Arrays.stream(cycle.group(1).split("[\\s,]+"))
              .filter(token -> !token.isEmpty())
              .mapToInt(token -> Tokens.small(token).orElse(0))
              .toArray());
    }
    if (groups.size() < 2
        || !groups.stream()
            .allMatch(
                group ->
                    group.length > 0
                        && Arrays.stream(group).distinct().count() == group.length
                        && Arrays.stream(group).allMatch(point -> point >= group[0]))) {
      return false;
    }
    if (Tokens.agreement(groups, group -> group.length) == 1) {
      throw InputException.settledBy(
          Remedy.of(Remedy.Kind.NAME_FORMAT, "nested", "cycles"),
          file + " is ambiguous: its brackets could be rows or cycles");
    }
    return true;
  }
}

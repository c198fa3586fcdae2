package fpa.format.document;

import fpa.field.ElementNotation;
import fpa.format.input.Input;
import fpa.format.input.Prose;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells from the head of a text whether its rows are in brackets. */
final class BracketedText {
  /** The index of a row or a column in R, a time in a log, and a remark in round brackets. */
  private static final Pattern NO_DATA =
      Pattern.compile(
          "\\[(\\d++,|,\\d++|[^,;\\[|]*+(?<=:\\d\\d|[.,]\\d{3}))]?|\\([^(\\[{]*\\p{L}{3}[^(\\[{]*");

  private static final Pattern ONE_ROW =
      Pattern.compile("\\s*+[\\[({][^\\[\\](){};\"'.]*+[\\])}][,;]?\\s*+");
  private static final Pattern LEAST_FIRST = Pattern.compile("\\s*+\\(\\s*+[01]\\D");

  private BracketedText() {}

  /** Whether more of what could be rows stands inside brackets than outside. */
  static boolean holdsTheData(Input input) {
    if (input.headLines().stream()
        .allMatch(
            line ->
                line.indexOf('[') < 0
                    && line.indexOf('(') < 0
                    && line.indexOf('{') < 0
                    && line.indexOf('<') < 0)) {
      return false;
    }
    List<String> lines =
        input.headLines().stream()
            .skip(input.start())
            .filter(line -> !line.isBlank() && !Text.isComment(line) && !line.startsWith("$ "))
            .map(BracketedText::plain)
            .toList();
    // A large file with a bracketed row on each line is read by the workers, at any size.
    List<String> whole = lines.subList(0, Math.max(0, lines.size() - 1));
    if (!input.isWhole()
        && whole.size() > 1
        && whole.stream().allMatch(ONE_ROW.asMatchPredicate())
        && !whole.stream().allMatch(line -> LEAST_FIRST.matcher(line).lookingAt())
        && Tokens.agreement(whole, line -> Prose.tokens(line).size()) == 1) {
      return false;
    }
    List<String> outside = new ArrayList<>();
    StringBuilder group = new StringBuilder();
    long inside = 0;
    int depth = 0;
    for (String line : lines) {
      StringBuilder rest = new StringBuilder();
      for (int at = 0; at < line.length(); at++) {
        char c = line.charAt(at);
        boolean opens =
            "[({".indexOf(c) >= 0
                || (c == '<'
                    && at + 1 < line.length()
                    && Character.isDigit(line.charAt(at + 1))
                    && line.indexOf('>', at) > 0);
        boolean closes =
            depth > 0 && ("])}".indexOf(c) >= 0 || (c == '>' && group.charAt(0) == '<'));
        depth += opens ? 1 : closes ? -1 : 0;
        if (closes && depth == 0) {
          inside += weight(group.toString());
          group.setLength(0);
          rest.append(" ");
        } else {
          (depth > 0 ? group : rest).append(c);
        }
      }
      group.append(depth > 0 ? " " : "");
      outside.add(rest.toString());
    }
    inside += weight(group.toString());
    Prose prose = new Prose(outside);
    return inside > outside.stream().mapToLong(prose::weight).filter(weight -> weight > 1).sum();
  }

  /** The line without its prompt, and with GAP's field elements as plain numbers. */
  private static String plain(String line) {
    Matcher prompt = BracketTree.PROMPT.matcher(line);
    return ElementNotation.GAP
        .matcher(prompt.lookingAt() ? line.substring(prompt.end()) : line)
        .replaceAll("0");
  }

  /** The symbols that a bracket could hold. A label such as [3] holds none. */
  private static long weight(String group) {
    if (group.isEmpty() || (group.length() < 200 && NO_DATA.matcher(group).matches())) {
      return 0;
    }
    List<String> tokens = Prose.tokens(group);
    if (tokens.size() == 1 && group.chars().skip(1).noneMatch(c -> c == '[' || c == '{')) {
      return group.charAt(0) == '(' && Tokens.isDigits(tokens.get(0))
          ? tokens.get(0).length() - 1
          : tokens.get(0).length() > 3 && !Prose.hasWord(group) ? 1 : 0;
    }
    return tokens.isEmpty()
        ? 1
        : tokens.stream().mapToLong(token -> Tokens.isDigits(token) ? token.length() : 1).sum();
  }
}

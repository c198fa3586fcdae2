package fpa.format.document;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Remedy;
import fpa.format.InputFormat;
import fpa.format.input.ReadOptions;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import fpa.format.lines.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the form of a text from how it starts. */
@Internal
public final class BracketedText {
  /** An optional prompt, assignment and calls, and then a bracket. */
  private static final Pattern BRACKETED =
      Pattern.compile(
          "\\s*+(?:(?:gap>|sage:|>>>|>|Out\\[\\d+]\\s*+[:=]|return)\\s*+)?(?:[A-Za-z_][\\w.]*+\\s*+(?::=|=|<-)\\s*+)?(?:[A-Za-z_][\\w.]*+\\((?:[A-Z]\\w*+(?:\\(\\d*+\\))?,\\s*+)?){0,3}(?:[\\[({]\\s*+(?:[\\[({<\"')\\d+-]|\\w++\\s*+[,\\])}]|Z\\(|$)|(?<=[=])\\s*+$)");

  private static final Pattern CYCLE = Pattern.compile("\\(([\\d\\s,]*+)\\)");
  private static final Pattern ONE_ROW =
      Pattern.compile("\\s*+[\\[({]{1,2}[^\\[\\](){};]*+[\\])}]{1,2}[,;]?\\s*+");

  /** The form, and the line (from 1) on which it starts. */
  public record Found(InputFormat format, int line, String text) {}

  private BracketedText() {}

  /** AUTO stands for a row to a line. */
  public static Found sniff(String file, String head, boolean whole, ReadOptions options) {
    List<String> lines = head.lines().toList();
    int first = Math.max(0, options.skip());
    while (first < lines.size()
        && (lines.get(first).isBlank() || Text.isComment(lines.get(first)))) {
      first++;
    }
    if (first >= lines.size()) {
      return new Found(InputFormat.AUTO, 1, "");
    }
    String start = lines.get(first);
    if (LatexTables.BEGIN.matcher(head).find()) {
      return new Found(InputFormat.LATEX, 1, start);
    }
    if (BrouwerFile.HEADER.matcher(start).matches()
        && start.chars().filter(c -> c == '$').count() == 1) {
      return new Found(InputFormat.BROUWER, first + 1, start);
    }
    String rest = String.join("\n", lines.subList(first, lines.size())) + "\n";
    if (rest.matches("(?s)\\s*+(\\[\\s*+)?\\{\\s*+\".*")
        && rest.matches("(?s)[^\"]*+\"[^\"]*+\"\\s*+:.*")) {
      return new Found(InputFormat.JSON, first + 1, start);
    }
    if (OaPackage.START.matcher(rest).lookingAt()
        && (!whole || rest.strip().endsWith("\n-1") || lines.size() > first + 3)) {
      return new Found(InputFormat.OAPACKAGE, 1, start);
    }
    for (int i = first; i < Math.min(lines.size(), first + 20); i++) {
      String line = lines.get(i);
      if (Text.isComment(line)) {
        continue;
      }
      if (BRACKETED.matcher(line).lookingAt()
          && !line.matches("\\s*+[A-Za-z_].*\\)\\s*+[^\\s;,\\])].*")) {
        return bracketed(
            file,
            lines.subList(i, lines.size() - (whole || lines.size() - i < 2 ? 0 : 1)),
            i + 1,
            options);
      }
      // What could be a row ends the search, so that none is taken for a title.
      if (!line.isBlank() && line.chars().filter(Character::isLetter).count() < 3) {
        break;
      }
    }
    return new Found(InputFormat.AUTO, 1, start);
  }

  private static Found bracketed(String file, List<String> lines, int line, ReadOptions options) {
    List<String> content =
        lines.stream().filter(each -> !each.isBlank() && !Text.isComment(each)).toList();
    if (!options.ingredient()
        && options.format() == InputFormat.AUTO
        && areCycles(file, String.join("\n", content))) {
      return new Found(InputFormat.CYCLES, line, "");
    }
    // A bracketed label or a bracketed row on each line is read by the workers, at any size.
    boolean labelled =
        Splitter.most(content, each -> each.matches("\\s*+[\\[(]\\d++,?[])]\\s++[^\\s\\[(].*"));
    boolean simple =
        content.size() > 1
            && content.stream().allMatch(each -> ONE_ROW.matcher(each).matches())
            && content.stream()
                .skip(1)
                .noneMatch(
                    each ->
                        each.matches("\\s*+[\\[({]{2}.*")
                            || each.contains("\"")
                            || each.contains("'"))
            && !content.get(0).matches("\\s*+[\\[({]{2}.*");
    return new Found(labelled || simple ? InputFormat.AUTO : InputFormat.NESTED, line, "");
  }

  /**
   * Cycles follow each other, or are empty, or have different lengths and start at their least
   * points.
   */
  private static boolean areCycles(String file, String text) {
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

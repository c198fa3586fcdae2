package fpa.format.document;

import fpa.format.input.Prose;
import fpa.format.input.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins the groups of columns that MATLAB, Octave, R and pandas cut a wide matrix into. */
final class ColumnGroups {
  private static final Pattern MATLAB =
      Pattern.compile("\\s*+Columns? (\\d{1,6})(?: (?:through|and) (\\d{1,6}))?:?\\s*+");
  private static final Pattern R =
      Pattern.compile("\\s*+\\[,(\\d{1,6})](?:\\s++\\[,\\d++])*+\\s*+");
  private static final Pattern GOES_ON = Pattern.compile("\\s\\\\\\s*+$");

  private final List<String> lines;
  private final List<Long> skipped;
  private final ExtractedArrays faults;

  /** The lines, from 0, of the rows of the matrix so far, and how many columns they have. */
  private List<Integer> rows = List.of();

  private int columns;

  private ColumnGroups(List<String> lines, List<Long> skipped, ExtractedArrays faults) {
    this.lines = lines;
    this.skipped = skipped;
    this.faults = faults;
  }

  static boolean isHeader(String line) {
    return MATLAB.matcher(line).matches()
        || R.matcher(line).matches()
        || GOES_ON.matcher(line).find();
  }

  /**
   * Moves each later group onto the lines of the first, and blanks the headers, which are added to
   * the skipped lines.
   */
  static void join(List<String> lines, List<Long> skipped, ExtractedArrays faults) {
    ColumnGroups groups = new ColumnGroups(lines, skipped, faults);
    boolean goingOn = false;
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      Matcher matlab = MATLAB.matcher(line);
      Matcher r = R.matcher(line);
      if (matlab.matches()) {
        int first = Integer.parseInt(matlab.group(1));
        at =
            groups.add(
                at,
                first - 1,
                matlab.group(2) == null ? 1 : Integer.parseInt(matlab.group(2)) - first + 1,
                false);
      } else if (r.matches()) {
        at = groups.add(at, Integer.parseInt(r.group(1)) - 1, Prose.tokens(line).size(), true);
      } else if (!line.isBlank()
          && (goingOn
              || (line.startsWith(" ")
                  && at + 1 < lines.size()
                  && (GOES_ON.matcher(line).find()
                      || GOES_ON.matcher(lines.get(at + 1)).find())))) {
        int before = goingOn ? groups.columns : 0;
        goingOn = false;
        for (int marked = at; marked < Math.min(lines.size(), at + 2); marked++) {
          goingOn |= GOES_ON.matcher(lines.get(marked)).find();
          lines.set(marked, GOES_ON.matcher(lines.get(marked)).replaceAll(""));
        }
        at = groups.add(at, before, Prose.tokens(lines.get(at)).size(), true);
      }
    }
    if (goingOn) {
      throw faults.fault(
          lines.size(), "ends the file, but its last group of columns says that more follow");
    }
  }

  /** Takes the group under a header, and returns its last line. */
  private int add(int header, int before, int width, boolean labelled) {
    if (before != 0 && before != columns) {
      throw faults.fault(
          header + 1,
          "starts at column " + (before + 1) + ", but " + columns + " columns came before it");
    }
    lines.set(header, "");
    skipped.add(header + 1L);
    int at = header + 1;
    while (at < lines.size() && lines.get(at).isBlank()) {
      at++;
    }
    List<Integer> group = new ArrayList<>();
    for (;
        at < lines.size()
            && !lines.get(at).isBlank()
            && !isHeader(lines.get(at))
            && !lines.get(at).startsWith(">")
            && !Text.isRule(lines.get(at))
            && !Text.isComment(lines.get(at))
            && !(Prose.hasWord(lines.get(at)) && !labelled)
            && !Prose.hasWord(lines.get(at).replaceFirst("^\\s*+\\S++", ""))
            && Prose.tokens(lines.get(at)).size() > (labelled ? 1 : 0);
        at++) {
      List<String> tokens = Prose.tokens(lines.get(at));
      if (tokens.size() != width + (labelled ? 1 : 0)) {
        throw faults.fault(
            at + 1,
            "does not have the " + width + " entries that line " + (header + 1) + " announces");
      }
      lines.set(at, String.join(" ", tokens.subList(labelled ? 1 : 0, tokens.size())));
      group.add(at);
    }
    if (before == 0) {
      rows = group;
    } else if (group.size() != rows.size()) {
      throw faults.fault(
          header + 1, "heads " + group.size() + " rows, but the first columns have " + rows.size());
    }
    for (int i = 0; before > 0 && i < rows.size(); i++) {
      lines.set(rows.get(i), lines.get(rows.get(i)) + " " + lines.set(group.get(i), ""));
    }
    columns = before + width;
    return at - 1;
  }
}

package fpa.format.document;

import fpa.field.ElementNotation;
import fpa.format.input.Limits;
import fpa.format.input.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into tokens and nested brackets, passing over comments and prompts. It gives them no
 * meaning.
 */
final class BracketTree {
  static final String OPENERS = "[({<\u27E8";
  static final String CLOSERS = "])}>\u27E9";

  /** What a system prints before a command, or before its answer. */
  static final Pattern PROMPT =
      Pattern.compile(
          "[ \\t]*+(?:(gap>|sage:|julia>|octave(?::\\d+)?>|>{1,3}(?= )|\\? |In"
              + " ?\\[\\d*+]\\s*+:=?)|\\.{3,4}:|Out ?\\[\\d*+](?://\\w+)?\\s*+[:=]|%\\d+ =)");

  private static final Pattern COMMENT =
      Pattern.compile(
          "(?:#(?!N/A)|%|//|```|(?<=^|\\n"
              + ")[ \\t]*+\\$ )[^\\n"
              + "]*+|/\\*(?s:.*?)\\*/|\\(\\*(?s:.*?)\\*\\)");
  private static final Pattern MARK = Pattern.compile(":=|-->|->|=>|<-(?= )|\u2192|\u21A6|[=:!]");
  private static final Pattern STEPPED_RANGE =
      Pattern.compile("(?!\\d\\d:\\d\\d)\\d++:(?:-?\\d++:)?\\d++");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"\\n(]*+\"|'[^'\\n(]*+'");
  private static final Pattern C_SUFFIX =
      Pattern.compile("(?<=^(?:\\d{1,20}|0[xX]\\p{XDigit}{1,16}))[uUlL]{1,3}$");
  private static final String ENDS_WORD = " \t\n\f\u000B\u001A,;|\"#=:!@" + OPENERS + CLOSERS;

  enum Kind {
    WORD,
    QUOTED,
    COMMA,
    SEMICOLON,
    BAR,
    /** Between a name, a key or an index and its value. */
    MARK,
    /** Between the ends of a range. */
    DOTS
  }

  sealed interface Node {
    int line();

    /** Whether a blank stands before it. */
    boolean spaced();
  }

  record Token(Kind kind, String text, int line, boolean spaced) implements Node {}

  /**
   * A pair of brackets.
   *
   * @param digits in place of its items, if it is an inner list of plain numbers, which is most of
   *     a large file
   */
  record Bracket(
      char opener,
      int line,
      int lastLine,
      boolean spaced,
      List<Node> items,
      @Nullable String digits)
      implements Node {}

  private final ExtractedArrays faults;
  private final String text;
  private final Set<Integer> commandLines = new HashSet<>();
  private final List<Node> top;
  private int at;
  private int line = 1;
  private long nodes;

  BracketTree(String source, ExtractedArrays faults) {
    this.faults = faults;
    this.text = ElementNotation.joinSums(source.replace("\r\n", "\n").replace('\r', '\n'));
    passPrompt(0);
    this.top = items(-1, 0);
  }

  List<Node> top() {
    return top;
  }

  /** Whether a line was typed at a prompt. */
  boolean isCommand(int number) {
    return commandLines.contains(number);
  }

  private @Nullable Matcher match(Pattern pattern) {
    Matcher matcher =
        pattern
            .matcher(text)
            .region(at, text.length())
            .useTransparentBounds(true)
            .useAnchoringBounds(false);
    return matcher.lookingAt() ? matcher : null;
  }

  private void passPrompt(int depth) {
    Matcher prompt = match(PROMPT);
    if (prompt != null) {
      faults.passOver(line, prompt.group());
      at = prompt.end();
      if (prompt.group(1) != null && depth == 0) {
        commandLines.add(line);
      }
    }
  }

  /** The nodes up to the closer of this kind, or for −1 to the end. */
  private List<Node> items(int kind, int depth) {
    List<Node> items = new ArrayList<>();
    int opened = line;
    for (boolean spaced = true; at < text.length(); ) {
      if (passBlank(depth)) {
        spaced = true;
        continue;
      }
      char c = text.charAt(at);
      int closes = CLOSERS.indexOf(c);
      if (closes >= 0 && closes == kind) {
        at++;
        return items;
      }
      if (closes >= 0 && c != '>' && (depth > 0 || c != ')')) {
        throw faults.fault(
            line, "closes a bracket " + Text.shown(String.valueOf(c)) + " that is not open");
      }
      if (++nodes > Limits.tokens()) {
        throw faults.fault(
            line,
            "is past the limit of " + Limits.tokens() + " lists and entries outside plain rows");
      }
      items.add(opens(c, depth, spaced) ? bracket(depth, spaced) : token(c, kind, spaced));
      spaced = false;
    }
    if (kind >= 0) {
      throw faults.fault(opened, "opens a bracket that is never closed");
    }
    return items;
  }

  private boolean passBlank(int depth) {
    char c = text.charAt(at);
    Matcher comment = "#%/`$(".indexOf(c) >= 0 ? match(COMMENT) : null;
    // MATLAB goes on after dots at the end of a line. Dots by themselves stand for missing rows.
    boolean goesOn =
        (c == '\\' && text.startsWith("\n", at + 1))
            || (depth > 0
                && text.startsWith("...\n", at)
                && !text.substring(text.lastIndexOf('\n', at) + 1, at).isBlank());
    if (comment != null) {
      List<String> lines = comment.group().lines().toList();
      IntStream.range(0, lines.size()).forEach(i -> faults.passOver(line + i, lines.get(i)));
      line += (int) comment.group().chars().filter(each -> each == '\n').count();
      at = comment.end();
    } else if (c == '\n' || goesOn) {
      at = text.indexOf('\n', at) + 1;
      line++;
      passPrompt(depth);
    } else if (Character.isWhitespace(c)
        || c == '\u001A'
        || c == '@'
        || c == '&'
        || (c == '*' && (text.startsWith("[", at - 1) || text.startsWith("]", at + 1)))
        || (c == '\\' && at + 1 < text.length() && "[{}".indexOf(text.charAt(at + 1)) >= 0)
        || ((c == '"' || c == '\'') && (depth == 0 ? c == '"' : match(QUOTED) == null))) {
      at++;
    } else {
      return false;
    }
    return true;
  }

  /** Outside brackets, &lt; is mostly a sign of comparison. */
  private boolean opens(char c, int depth, boolean spaced) {
    if (c != '<') {
      return OPENERS.indexOf(c) >= 0;
    }
    int end = text.indexOf('>', at);
    String next = text.substring(at + 1, Math.min(text.length(), at + 3)) + "  ";
    return end > 0
        && next.charAt(0) != '='
        && !next.startsWith("- ")
        && (depth > 0
            || (!spaced && Character.isLetter(text.charAt(at - 1)))
            || Character.isDigit(next.charAt(0))
            || next.strip().startsWith("("));
  }

  private Bracket bracket(int depth, boolean spaced) {
    if (depth == Limits.NESTING) {
      throw faults.fault(line, "is nested deeper than the limit of " + Limits.NESTING);
    }
    int kind = OPENERS.indexOf(text.charAt(at++));
    char opener = kind == 4 ? '<' : OPENERS.charAt(kind);
    int first = line;
    String digits = depth > 0 && opener != '(' ? digits(CLOSERS.charAt(kind)) : null;
    List<Node> items = digits == null ? items(kind, depth + 1) : List.of();
    return new Bracket(opener, first, line, spaced, items, digits);
  }

  /**
   * The numbers up to the closer, if they are on one line with nothing but single commas and blanks
   * between them.
   */
  private @Nullable String digits(char closer) {
    StringBuilder digits = new StringBuilder();
    boolean comma = true;
    for (int i = at; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits
            .append(digits.length() > 0 && !Character.isDigit(text.charAt(i - 1)) ? " " : "")
            .append(c);
        comma = false;
      } else if (c == closer && digits.length() > 0) {
        at = i + 1;
        return digits.toString();
      } else if (c != ' ' && (c != ',' || comma)) {
        break;
      }
      comma |= c == ',';
    }
    return null;
  }

  private Token token(char c, int kind, boolean spaced) {
    int first = line;
    Kind single = c == ',' ? Kind.COMMA : c == ';' ? Kind.SEMICOLON : c == '|' ? Kind.BAR : null;
    if (single != null) {
      at++;
      return new Token(single, String.valueOf(c), first, spaced);
    }
    Matcher found =
        c == 'Z' || (c == '0' && text.startsWith("*", at + 1))
            ? match(ElementNotation.GAP)
            : c == '*' && text.startsWith("Z(", at + 1)
                ? match(Pattern.compile("\\*" + ElementNotation.GAP))
                : Character.isDigit(c) && kind == 0 ? match(STEPPED_RANGE) : null;
    Kind matched = Kind.WORD;
    if (found == null && (c == '"' || c == '\'') && kind >= 0) {
      found = match(QUOTED);
      matched = Kind.QUOTED;
    } else if (found == null && !Character.isLetterOrDigit(c)) {
      found = match(MARK);
      matched = Kind.MARK;
    }
    if (found != null) {
      at = found.end();
      return new Token(
          matched,
          matched == Kind.QUOTED ? text.substring(found.start() + 1, at - 1) : found.group(),
          first,
          spaced);
    }
    if (text.startsWith("..", at) && !text.startsWith("...", at)) {
      at += 2;
      return new Token(Kind.DOTS, "..", first, spaced);
    }
    String word = word();
    return new Token(
        Kind.WORD,
        Character.isDigit(c) && Character.isLetter(word.charAt(word.length() - 1))
            ? C_SUFFIX.matcher(word).replaceFirst("")
            : word,
        first,
        spaced);
  }

  /** GAP breaks a long line with a backslash, even inside a number. */
  private String word() {
    StringBuilder word = new StringBuilder().append(text.charAt(at++));
    while (at < text.length()
        && ENDS_WORD.indexOf(text.charAt(at)) < 0
        && !text.startsWith("->", at)
        && !text.startsWith("-->", at)) {
      if (text.startsWith("\\}", at)) {
        break;
      } else if (text.startsWith("\\\n", at)) {
        at += 2;
        line++;
      } else if (text.startsWith("..", at)
          && !text.startsWith("...", at)
          && text.charAt(at - 1) != '.') {
        break;
      } else {
        word.append(text.charAt(at++));
      }
    }
    return word.toString();
  }
}

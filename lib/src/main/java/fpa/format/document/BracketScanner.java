package fpa.format.document;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts bracketed text into brackets and atoms, passing over separators and comments. */
final class BracketScanner {
  static final String OPENERS = "[({<";
  static final String CLOSERS = "])}>";

  /** GAP's field elements have brackets of their own. */
  private static final Pattern ATOM =
      Pattern.compile(
          "(?:0\\*)?Z\\(\\d+(?:\\^\\d+)?\\)(?:\\^\\d+)?|\"[^\"\\n"
              + "]*\"|'[^'\\n"
              + "]*'|[^\\s,;|\\[\\](){}<>#]+");

  private final String text;
  private final Matcher atom;
  private int at;
  int line = 1;

  /** The current token, and what was passed over before it. */
  String token = "";

  boolean afterComma;
  boolean afterTwoCommas;
  boolean afterSemicolon;

  BracketScanner(String text) {
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    this.atom = ATOM.matcher(this.text);
  }

  boolean next() {
    afterComma = false;
    afterTwoCommas = false;
    afterSemicolon = false;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '#' || c == '%' || text.startsWith("//", at)) {
        while (at + 1 < text.length() && text.charAt(at + 1) != '\n') {
          at++;
        }
      } else if (OPENERS.indexOf(c) >= 0 || CLOSERS.indexOf(c) >= 0) {
        token = String.valueOf(text.charAt(at++));
        return true;
      } else if (!text.startsWith("\\\n", at) && atom.region(at, text.length()).lookingAt()) {
        readAtom();
        return true;
      }
      line += c == '\n' ? 1 : 0;
      afterTwoCommas |= c == ',' && afterComma;
      afterComma |= c == ',';
      afterSemicolon |= c == ';';
    }
    return false;
  }

  /** GAP breaks a long line with a backslash, even inside a number. */
  private void readAtom() {
    StringBuilder joined = new StringBuilder(atom.group());
    at = atom.end();
    while (text.startsWith("\\\n", at - 1)) {
      joined.setLength(joined.length() - 1);
      line++;
      if (!atom.region(++at, text.length()).lookingAt()) {
        break;
      }
      joined.append(atom.group());
      at = atom.end();
    }
    token = joined.toString();
  }

  boolean opens() {
    return token.length() == 1 && OPENERS.contains(token);
  }

  boolean closes() {
    return token.length() == 1 && CLOSERS.contains(token);
  }

  boolean isQuoted() {
    return token.length() > 1
        && "\"'".indexOf(token.charAt(0)) >= 0
        && token.charAt(0) == token.charAt(token.length() - 1);
  }
}

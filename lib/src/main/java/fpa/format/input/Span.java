package fpa.format.input;

import fpa.core.InputException;
import fpa.core.Internal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Consecutive lines or columns, counted from 1. */
@Internal
public record Span(int first, int last) {
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})(?:(?:-|\\.\\.|:)(\\d{1,9}))?");

  /** Reads "3" or "3-8". */
  public static Span parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (form.matches()) {
      Span span =
          new Span(
              Integer.parseInt(form.group(1)),
              Integer.parseInt(form.group(form.group(2) == null ? 1 : 2)));
      if (span.first >= 1 && span.first <= span.last) {
        return span;
      }
    }
    throw new InputException(Text.shown(text) + " is no range such as 3 or 3-8, counted from 1");
  }

  @Override
  public String toString() {
    return first == last ? String.valueOf(first) : first + "-" + last;
  }

  public int size() {
    return last - first + 1;
  }
}

package fpa.format.lines;

import fpa.core.Internal;
import java.io.Serializable;

/**
 * For rows that were extracted from a document, the line on which each began. Empty for a file
 * itself.
 */
@Internal
public record LineNumbers(int[] original) implements Serializable {
  public static final LineNumbers SAME = new LineNumbers(new int[0]);

  long of(long line) {
    return line >= 1 && line <= original.length ? original[(int) line - 1] : line;
  }
}

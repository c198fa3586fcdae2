package fpa.channel;

import fpa.array.Composition;
import fpa.core.InputException;
import fpa.format.input.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Reads received rows. At each place a line has a symbol, ? for no information, or symbols joined
 * by +.
 */
final class ReceivedLines {
  /** A row's line, counted from 1, and its cells as a {@link Codebook} takes them. */
  record Line(long number, BitSet cells) {}

  private final BufferedReader in;
  private final int n;
  private final int m;
  private long number;

  ReceivedLines(Reader in, Composition composition) {
    this.in = new BufferedReader(in, 1 << 16);
    this.n = composition.n();
    this.m = composition.symbols();
  }

  /** Up to so many rows. Blank lines and those that start with # hold none. */
  List<Line> next(int most) throws IOException {
    List<Line> lines = new ArrayList<>();
    while (lines.size() < most) {
      String text = in.readLine();
      if (text == null) {
        break;
      }
      String stripped =
          (++number == 1 && text.startsWith("\uFEFF") ? text.substring(1) : text).strip();
      if (!stripped.isEmpty() && !stripped.startsWith("#")) {
        lines.add(new Line(number, cells(stripped)));
      }
    }
    return lines;
  }

  private BitSet cells(String text) {
    BitSet cells = new BitSet(n * m);
    int place = 0;
    for (int from = 0, to; from < text.length(); from = to + 1) {
      for (to = from; to < text.length() && text.charAt(to) != ' ' && text.charAt(to) != '\t'; ) {
        to++;
      }
      if (to > from && place++ < n) {
        readPlace(text, from, to, place - 1, cells);
      }
    }
    if (place != n) {
      throw new InputException(
          "line " + number + " has " + place + " places between blanks, but the rows have " + n);
    }
    return cells;
  }

  private void readPlace(String text, int from, int to, int place, BitSet cells) {
    if (to == from + 1 && text.charAt(from) == '?') {
      cells.set(place * m, (place + 1) * m);
      return;
    }
    for (int at = from, symbol = -1; at <= to; at++) {
      char next = at == to ? '+' : text.charAt(at);
      if (next == '+' && symbol >= 0) {
        cells.set(place * m + symbol);
        symbol = -1;
        continue;
      }
      symbol = 10 * Math.max(0, symbol) + next - '0';
      if (next < '0' || next > '9' || symbol >= m) {
        throw new InputException(
            "line "
                + number
                + ", place "
                + (place + 1)
                + ": "
                + Text.shown(text.substring(from, to))
                + " is not a symbol from 0 to "
                + (m - 1)
                + ", a ?, or symbols joined by +");
      }
    }
  }
}

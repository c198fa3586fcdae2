package fpa.format.lines;

import fpa.array.RowSource;
import fpa.format.input.Prose;
import java.util.stream.LongStream;

/** The rows of a range of lines. */
final class LineCursor implements RowSource.Cursor {
  private final LineReader reader;
  private final LineLayout layout;
  private final boolean plain;
  private final byte delimiter;
  private final LongStream.Builder skipped = LongStream.builder();
  private int skips;
  private boolean metRow;
  private boolean afterEnd;

  LineCursor(LineReader reader, LineLayout layout) {
    this.reader = reader;
    this.layout = layout;
    this.plain = layout.isPlainIntegers();
    this.delimiter = (byte) layout.splitter().delimiter();
  }

  @Override
  public boolean next(int[] row) {
    while (reader.next()) {
      if (plain && !afterEnd && readIntegers(row)) {
        metRow = true;
        return true;
      }
      String line = reader.text();
      if (!layout.splitter().passesOver(line)) {
        if (afterEnd) {
          throw new RowSource.BadLine(
              "follows a line that starts another array, in a file too large to hold several");
        }
        layout.parse(line, row);
        metRow = true;
        return true;
      }
      afterEnd |= metRow && layout.guarded() && Prose.startsAnotherArray(line);
      if (!line.isBlank() && skips++ < RowSource.NAMED_SKIPS) {
        skipped.add(reader.lines);
      }
    }
    return false;
  }

  /**
   * The usual line, read in place. Any other is left to the layout, which is this loop's plain
   * twin.
   */
  private boolean readIntegers(int[] row) {
    byte[] bytes = reader.buffer;
    int at = reader.from;
    int end = reader.to;
    for (int entry = 0; entry < row.length; entry++) {
      while (at < end && bytes[at] == ' ') {
        at++;
      }
      int start = at;
      int value = 0;
      for (int digit; at < end && (digit = bytes[at] - '0') >= 0 && digit <= 9; at++) {
        value = 10 * value + digit;
      }
      if (at == start || at - start > 9 || (at < end && bytes[at] != delimiter)) {
        return false;
      }
      row[entry] = value;
      at++;
    }
    return at >= end;
  }

  @Override
  public long lines() {
    return reader.lines;
  }

  @Override
  public long[] skipped() {
    return skipped.build().toArray();
  }

  @Override
  public void close() {
    reader.close();
  }
}

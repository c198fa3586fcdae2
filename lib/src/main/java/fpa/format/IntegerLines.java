package fpa.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.array.RowSource;
import fpa.array.RowSource.BadLine;
import fpa.array.Shape;
import fpa.core.InputException;
import java.io.IOException;
import java.io.InputStream;

/**
 * Reads the lines that start within a range of bytes, as integers between blanks or commas. Blank
 * lines and lines that start with # are passed over. Lines end in LF, CRLF or CR.
 */
final class IntegerLines implements RowSource.Cursor {
  private static final int END = -1;
  private static final int SHOWN_BYTES = 20;

  private final InputFile file;
  private final InputStream in;
  private final long end;
  private final boolean atTop;
  private final byte[] buffer = new byte[1 << 16];
  private long bufferOffset;
  private int at;
  private int filled;
  private long lines;
  private long lineStart;

  IntegerLines(InputFile file, long start, long end) {
    this.file = file;
    this.end = end;
    this.atTop = start == 0;
    this.bufferOffset = Math.max(0, start - 1);
    try {
      this.in = file.open(bufferOffset);
    } catch (IOException e) {
      throw InputException.cannot("read " + file.name(), e);
    }
    if (start > 0) {
      // The line that holds byte start − 1 belongs to an earlier range.
      skipLine();
    } else if (peek() == 0xEF
        && filled >= 3
        && buffer[1] == (byte) 0xBB
        && buffer[2] == (byte) 0xBF) {
      at = 3;
    }
  }

  @Override
  public boolean next(int[] row) {
    int entries = read(row);
    if (entries != 0 && entries != row.length) {
      throw new BadLine(
          "has "
              + entries
              + (entries == 1 ? " entry" : " entries")
              + ", but the first row has "
              + row.length);
    }
    return entries != 0;
  }

  /** Reads the next row as far as it fits, and returns its length, or 0 at the end. */
  int read(int[] row) {
    // The first line starts at 0, even after a byte order mark.
    while ((position() < end || (atTop && lines == 0)) && peek() != END) {
      lines++;
      lineStart = position();
      int entries = readLine(row);
      skipLine();
      if (entries > 0) {
        return entries;
      }
    }
    return 0;
  }

  private int readLine(int[] row) {
    int entries = 0;
    boolean entryDue = true;
    for (int c = peek(); c != '\n' && c != '\r' && c != END; c = peek()) {
      if (c == ' ' || c == '\t') {
        at++;
      } else if (c == ',') {
        if (entryDue) {
          throw new BadLine("has nothing between the commas at entry " + (entries + 1));
        }
        entryDue = true;
        at++;
      } else if (c == '#' && entries == 0) {
        break;
      } else {
        int value = readInteger(c, entries + 1);
        if (entries < row.length) {
          row[entries] = value;
        }
        if (++entries > Shape.MAX_LENGTH) {
          throw new BadLine("has more than the limit of " + Shape.MAX_LENGTH + " entries");
        }
        entryDue = false;
      }
    }
    return entries;
  }

  private int readInteger(int first, int entry) {
    long start = position();
    boolean negative = first == '-';
    if (negative) {
      at++;
    }
    long value = 0;
    int digits = 0;
    int c = peek();
    for (; c >= '0' && c <= '9' && value <= Integer.MAX_VALUE; at++, digits++, c = peek()) {
      value = value * 10 + (c - '0');
    }
    if (value > Integer.MAX_VALUE) {
      throw badEntry(start, entry, "is too large for a symbol");
    }
    if (digits == 0 || !endsEntry(c)) {
      throw badEntry(start, entry, "is not an integer");
    }
    return (int) (negative ? -value : value);
  }

  private static boolean endsEntry(int c) {
    return c == ' ' || c == '\n' || c == ',' || c == '\t' || c == '\r' || c == END;
  }

  private BadLine badEntry(long start, int entry, String fault) {
    try (InputStream again = file.open(start)) {
      byte[] bytes = again.readNBytes(SHOWN_BYTES);
      for (byte b : bytes) {
        if (b == 0) {
          return new BadLine(
              "holds a zero byte, so the file is binary or UTF-16; save it as plain text in UTF-8");
        }
      }
      int length = 0;
      while (length < bytes.length && !endsEntry(bytes[length] & 0xFF)) {
        length++;
      }
      String shown = new String(bytes, 0, length, UTF_8).replaceAll("\\p{C}", "?");
      return new BadLine(
          "has '"
              + shown
              + (length == SHOWN_BYTES ? "..." : "")
              + "' as entry "
              + entry
              + ", which "
              + fault);
    } catch (IOException e) {
      throw InputException.cannot("read " + file.name(), e);
    }
  }

  private void skipLine() {
    int c = peek();
    for (; c != '\n' && c != '\r' && c != END; c = peek()) {
      at++;
    }
    if (c != END) {
      at++;
    }
    if (c == '\r' && peek() == '\n') {
      at++;
    }
  }

  private int peek() {
    return at < filled || refill() ? buffer[at] & 0xFF : END;
  }

  private boolean refill() {
    try {
      bufferOffset += filled;
      at = 0;
      filled = in.readNBytes(buffer, 0, buffer.length);
      return filled > 0;
    } catch (IOException e) {
      throw InputException.cannot("read " + file.name(), e);
    }
  }

  private long position() {
    return bufferOffset + at;
  }

  /** The bytes of the row just read, with its line end. */
  long rowBytes() {
    return position() - lineStart;
  }

  @Override
  public long lines() {
    return lines;
  }

  /** Names the file and line of a fault, for a range that starts at the top of the file. */
  InputException locate(BadLine fault) {
    return new InputException(file.name() + ": line " + lines + " " + fault.getMessage(), fault);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw InputException.cannot("read " + file.name(), e);
    }
  }
}

package fpa.format.lines;

import fpa.array.RowSource.BadLine;
import fpa.core.InputException;
import fpa.format.input.Bytes;
import fpa.format.input.Limits;
import fpa.format.input.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Reads the lines that start within a range of bytes. They end in LF, CRLF or CR. */
final class LineReader implements AutoCloseable {
  private final Bytes bytes;
  private final InputStream in;
  private final long end;
  private long bufferOffset;
  private int filled;
  private int next;
  private boolean inEarlierLine;

  /** The current line is buffer[from…to − 1]. */
  byte[] buffer = new byte[1 << 16];

  int from;
  int to;
  long lines;

  /**
   * With {@code atLineStart} false, the line that holds byte start − 1 is left to an earlier range.
   */
  LineReader(Bytes bytes, long start, long end, boolean atLineStart) {
    this.bytes = bytes;
    this.end = end;
    this.inEarlierLine = !atLineStart;
    this.bufferOffset = atLineStart ? start : start - 1;
    try {
      this.in = bytes.opener().open(bufferOffset);
    } catch (IOException e) {
      throw InputException.cannot("read " + bytes.name(), e);
    }
  }

  boolean next() {
    if (inEarlierLine) {
      inEarlierLine = false;
      advance();
    }
    if (position() >= end) {
      return false;
    }
    lines++;
    boolean found = advance();
    lines -= found ? 0 : 1;
    return found;
  }

  /** The offset of the next line. */
  long position() {
    return bufferOffset + next;
  }

  String text() {
    return Text.decode(buffer, from, to);
  }

  private boolean advance() {
    int length = 0;
    do {
      int at = next + length;
      while (at < filled && buffer[at] != '\n' && buffer[at] != '\r') {
        at++;
      }
      length = at - next;
      if (length > Limits.LINE_BYTES) {
        throw new BadLine("is longer than the limit of " + Limits.LINE_BYTES + " bytes");
      }
      // One byte more shows whether a CR has its LF.
    } while (next + length + 1 >= filled && refill());
    if (next == filled) {
      return false;
    }
    from = next;
    to = from + length;
    next =
        Math.min(
            filled, to + (to + 1 < filled && buffer[to] == '\r' && buffer[to + 1] == '\n' ? 2 : 1));
    return true;
  }

  private boolean refill() {
    System.arraycopy(buffer, next, buffer, 0, filled - next);
    bufferOffset += next;
    filled -= next;
    next = 0;
    if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * filled);
    }
    try {
      int read = in.readNBytes(buffer, filled, buffer.length - filled);
      filled += read;
      return read > 0;
    } catch (IOException e) {
      throw InputException.cannot("read " + bytes.name(), e);
    }
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw InputException.cannot("read " + bytes.name(), e);
    }
  }
}

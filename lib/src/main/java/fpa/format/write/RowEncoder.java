package fpa.format.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.core.Internal;
import java.util.Arrays;

/** Collects rows of numbers below 100,000 as bytes. */
@Internal
public final class RowEncoder {
  private final byte[] before;
  private final byte[] separator;
  private final byte[] after;
  private final int binaryWidth;
  private byte[] bytes = new byte[64];
  private int size;

  private RowEncoder(String before, String separator, String after, int binaryWidth) {
    this.before = before.getBytes(UTF_8);
    this.separator = separator.getBytes(UTF_8);
    this.after = after.getBytes(UTF_8);
    this.binaryWidth = binaryWidth;
  }

  public static RowEncoder text(String before, String separator, String after) {
    return new RowEncoder(before, separator, after, 0);
  }

  static RowEncoder binary(int width) {
    return new RowEncoder("", "", "", width);
  }

  /** One line of the default form. */
  public static byte[] line(int[] row) {
    RowEncoder encoder = text("", " ", "\n");
    encoder.add(row);
    return encoder.bytes();
  }

  public void add(int[] row) {
    int most = before.length + row.length * (5 + separator.length) + after.length;
    if (size + most > bytes.length) {
      bytes = Arrays.copyOf(bytes, size + size / 2 + most);
    }
    append(before);
    for (int value : row) {
      if (binaryWidth > 0) {
        for (int i = 0; i < binaryWidth; i++) {
          bytes[size++] = (byte) (value >> (8 * i));
        }
        continue;
      }
      int digits = value < 10 ? 1 : value < 100 ? 2 : value < 1000 ? 3 : value < 10_000 ? 4 : 5;
      for (int i = size + digits - 1; i >= size; i--, value /= 10) {
        bytes[i] = (byte) ('0' + value % 10);
      }
      size += digits;
      append(separator);
    }
    size -= separator.length;
    append(after);
  }

  private void append(byte[] some) {
    for (byte b : some) {
      bytes[size++] = b;
    }
  }

  public byte[] bytes() {
    return Arrays.copyOf(bytes, size);
  }
}

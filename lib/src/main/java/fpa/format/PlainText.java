package fpa.format;

import fpa.array.Shape;
import fpa.core.Internal;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Writes the default form: a row a line, with single spaces between numbers below 100,000. */
@Internal
public final class PlainText {
  private byte[] bytes;
  private int size;

  public PlainText(int expectedBytes) {
    bytes = new byte[expectedBytes];
  }

  /** The bytes of one row: every row of a shape takes the same number. */
  public static int rowBytes(Shape shape) {
    return shape.lambda()
        * IntStream.range(0, shape.symbols()).map(symbol -> digits(symbol) + 1).sum();
  }

  public void add(int[] row) {
    for (int value : row) {
      int digits = digits(value);
      if (size + digits >= bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * size + 16);
      }
      for (int i = size + digits - 1; i >= size; i--, value /= 10) {
        bytes[i] = (byte) ('0' + value % 10);
      }
      size += digits;
      bytes[size++] = ' ';
    }
    bytes[size - 1] = '\n';
  }

  public byte[] bytes() {
    return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
  }

  private static int digits(int value) {
    return value < 10 ? 1 : value < 100 ? 2 : value < 1000 ? 3 : value < 10_000 ? 4 : 5;
  }
}

package fpa.format;

import fpa.array.CountedRows;
import fpa.array.RowSource;
import fpa.core.InputException;
import fpa.format.input.Bytes;
import fpa.format.input.FormatReader;
import fpa.format.input.Input;
import fpa.format.input.Reading;
import fpa.format.write.OutputFormat;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A matrix in NumPy's .npy format, of integers, booleans or whole floating-point numbers. */
final class NpyRows extends CountedRows {
  private static final String MAGIC = OutputFormat.NPY_MAGIC;

  private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=])([iub][1248]|f[48])'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape':\\s*\\(\\s*(\\d{1,18})\\s*,\\s*(\\d{1,18})?\\s*,?\\s*\\)");

  private final Bytes bytes;
  private final long offset;
  private final String type;
  private final boolean bigEndian;
  private final boolean byColumns;

  private NpyRows(
      Bytes bytes,
      long rows,
      long n,
      long offset,
      String type,
      boolean bigEndian,
      boolean byColumns) {
    super(bytes.name(), rows, n);
    this.bytes = bytes;
    this.offset = offset;
    this.type = type;
    this.bigEndian = bigEndian;
    this.byColumns = byColumns;
  }

  private static Reading read(Bytes bytes) throws IOException {
    byte[] head = Arrays.copyOf(bytes.head(1 << 12), 1 << 12);
    String text = new String(head, StandardCharsets.ISO_8859_1);
    ByteBuffer lengths = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
    long offset =
        head[6] == 1 ? 10L + lengths.getChar(8) : 12L + Integer.toUnsignedLong(lengths.getInt(8));
    String header = text.substring(0, (int) Math.min(offset, text.length()));
    Matcher type = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!text.startsWith(MAGIC) || !type.find() || !shape.find()) {
      throw new InputException(
          bytes.name() + " is not a .npy file of numbers in one or two dimensions");
    }
    long rows = shape.group(2) == null ? 1 : Long.parseLong(shape.group(1));
    long n = Long.parseLong(shape.group(shape.group(2) == null ? 1 : 2));
    if (!BigInteger.valueOf(rows)
        .multiply(BigInteger.valueOf(n * (type.group(2).charAt(1) - '0')))
        .equals(BigInteger.valueOf(bytes.size() - offset))) {
      throw new InputException(
          bytes.name()
              + ": the header claims "
              + rows
              + " rows of "
              + n
              + " entries, which disagrees with the "
              + Math.max(0, bytes.size() - offset)
              + " bytes of data");
    }
    return new Reading(
        new NpyRows(
            bytes,
            rows,
            n,
            offset,
            type.group(2),
            type.group(1).equals(">"),
            header.matches("(?s).*'fortran_order':\\s*True.*")),
        "NumPy's .npy, of type " + type.group(2));
  }

  @Override
  protected Cursor open(long from, int count) {
    int size = type.charAt(1) - '0';
    int n = length();
    int batch = Math.max(1, (1 << 23) / size / n);
    ByteBuffer data =
        ByteBuffer.allocate(Math.min(batch, count) * n * size)
            .order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    return RowSource.cursor(
        count,
        (index, row) -> {
          int at = (int) (index % batch);
          int rows = (int) Math.min(batch, count - (index - at));
          if (at == 0) {
            load(from + index, rows, size, data.array());
          }
          Arrays.setAll(
              row,
              place -> entry(data, (byColumns ? place * rows + at : at * n + place) * size, place));
        });
  }

  private void load(long first, int rows, int size, byte[] into) {
    int runs = byColumns ? length() : 1;
    int run = rows * size * (length() / runs);
    try (InputStream in = bytes.opener().open(offset + first * size * (length() / runs))) {
      for (int i = 0; i < runs; i++) {
        in.skipNBytes(i == 0 ? 0 : (estimatedRows() - rows) * size);
        if (in.readNBytes(into, i * run, run) < run) {
          throw new IOException("it ends early");
        }
      }
    } catch (IOException e) {
      throw InputException.cannot("read " + bytes.name(), e);
    }
  }

  private int entry(ByteBuffer data, int at, int place) {
    boolean unsigned = type.charAt(0) == 'u';
    double value =
        switch (type.charAt(1)) {
          case '1' -> unsigned ? data.get(at) & 0xFF : data.get(at);
          case '2' -> unsigned ? (int) data.getChar(at) : data.getShort(at);
          case '4' -> type.charAt(0) == 'f' ? (double) data.getFloat(at) : (double) data.getInt(at);
          default -> type.charAt(0) == 'f' ? data.getDouble(at) : (double) data.getLong(at);
        };
    if (value != (int) value) {
      throw new BadLine(
          "has " + value + " as entry " + (place + 1) + ", which is not an integer of 32 bits");
    }
    return (int) value;
  }

  /** The reader in the list of formats. */
  static final class Format implements FormatReader {
    @Override
    public String name() {
      return "npy";
    }

    @Override
    public boolean recognizes(Input input) {
      return input.startsWith(MAGIC);
    }

    @Override
    public Reading read(Input input) throws IOException {
      return NpyRows.read(input.bytes());
    }

    @Override
    public boolean isBinary() {
      return true;
    }
  }
}

package fpa.format.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.array.Composition;
import fpa.core.Internal;
import fpa.format.input.ReadOptions;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The forms that an array can be written in. Symbols are always 0…m − 1. */
@Internal
public enum OutputFormat {
  PLAIN("", "", " ", "", "\n", "\n"),
  CSV("", "", ",", "", "\n", "\n"),
  JSON("[\n", "[", ",", "]", ",\n", "\n]\n"),
  GAP("fpa := [\n", "[", ",", "]", ",\n", "\n];\n"),
  LATEX("\\[\n\\begin{array}{*{N}{c}}\n", "", " & ", "", " \\\\\n", "\n\\end{array}\n\\]\n"),
  NPY("", "", "", "", "", ""),
  /** A folder of plain files, written by the executors. */
  PARTS("", "", " ", "", "\n", "\n"),
  /** A folder of Parquet files with one column of arrays, written by the executors. */
  PARQUET("", "", "", "", "", "");

  public static final String NPY_MAGIC = "\u0093NUMPY";

  private final String top;
  private final String rowStart;
  private final String separator;
  private final String rowEnd;
  private final String between;
  private final String bottom;

  OutputFormat(
      String top, String rowStart, String separator, String rowEnd, String between, String bottom) {
    this.top = top;
    this.rowStart = rowStart;
    this.separator = separator;
    this.rowEnd = rowEnd;
    this.between = between;
    this.bottom = bottom;
  }

  /** The form that a file's name suggests. */
  public static OutputFormat of(String fileName) {
    return switch (fileName
        .substring(Math.max(0, fileName.lastIndexOf('.')))
        .toLowerCase(Locale.ROOT)) {
      case ".csv" -> CSV;
      case ".json" -> JSON;
      case ".g", ".gap" -> GAP;
      case ".tex" -> LATEX;
      case ".npy" -> NPY;
      case ".parquet" -> PARQUET;
      default -> PLAIN;
    };
  }

  public boolean isFolder() {
    return this == PARTS || this == PARQUET;
  }

  /** The size of the output; for Parquet, before compression. */
  public BigInteger bytes(Composition composition, BigInteger rows) {
    RowEncoder row = encoder(composition.symbols());
    row.add(composition.firstWord());
    return rows.multiply(BigInteger.valueOf(row.bytes().length))
        .add(
            BigInteger.valueOf(
                (long) top(rows, composition.n(), composition.symbols()).length
                    + bottom.length()
                    - between.length()));
  }

  /** An encoder that puts what stands between two rows before each row. */
  public RowEncoder encoder(int symbols) {
    return this == NPY || this == PARQUET
        ? RowEncoder.binary(symbols > 256 ? 2 : 1)
        : RowEncoder.text(between + rowStart, separator, rowEnd);
  }

  int betweenBytes() {
    return between.length();
  }

  byte[] top(BigInteger rows, int n, int symbols) {
    if (this != NPY) {
      return top.replace("N", String.valueOf(n)).getBytes(UTF_8);
    }
    String header =
        "{'descr': '"
            + (symbols > 256 ? "<u2" : "|u1")
            + "', 'fortran_order': False, 'shape': ("
            + rows
            + ", "
            + n
            + "), }";
    // The data starts at a multiple of 64 bytes.
    int length = (header.length() + 74) / 64 * 64 - 10;
    return (NPY_MAGIC
            + "\1\0"
            + (char) (length % 256)
            + (char) (length / 256 % 256)
            + header
            + " ".repeat(length - header.length() - 1)
            + "\n")
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  byte[] bottom() {
    return bottom.getBytes(UTF_8);
  }

  /** The options that read what was written, with no guess. */
  public ReadOptions readOptions() {
    return this == NPY || this == PARQUET
        ? ReadOptions.AUTO
        : new ReadOptions("plain", 0, 0, false, null, false);
  }
}

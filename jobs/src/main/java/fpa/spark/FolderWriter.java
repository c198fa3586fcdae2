package fpa.spark;

import fpa.core.Counting;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.format.write.Export;
import fpa.format.write.OutputFormat;
import fpa.format.write.RowEncoder;
import fpa.storage.PartFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes an array as a folder of part files. */
@Internal
public final class FolderWriter implements PartWriter.Parts {
  /** Some 50 MB of text. */
  private static final int PIECES_PER_FILE = 16;

  /** Even a small array is shared among a few cores. */
  private static final int MIN_FILES = 4;

  private final Export export;
  private final OutputFormat format;
  private final String rows;

  private FolderWriter(Export export, OutputFormat format, String rows) {
    this.export = export;
    this.format = format;
    this.rows = rows;
  }

  /**
   * Writes the folder.
   *
   * @param rows what tells these rows from those of another job, for a checkpoint
   * @param resuming may give the results of an earlier run
   * @param fresh runs every task
   */
  public static void write(
      Export export,
      OutputFormat format,
      PartFolder folder,
      String rows,
      Runner resuming,
      Runner fresh) {
    FolderWriter parts = new FolderWriter(export, format, rows);
    try {
      PartWriter.write(parts, folder, resuming, fresh);
      folder.finish(
          IntStream.range(0, parts.count()).mapToObj(parts::fileName).collect(Collectors.toSet()));
    } catch (IOException e) {
      throw PartWriter.failure(folder, e);
    }
  }

  @Override
  public int count() {
    int pieces = export.source().pieces();
    return (int) Math.max(Math.min(pieces, MIN_FILES), Counting.ceilDiv(pieces, PIECES_PER_FILE));
  }

  private String fileName(int part) {
    return format == OutputFormat.PARTS
        ? String.format(Locale.ROOT, "part-%05d", part)
        : String.format(Locale.ROOT, "part-r-%05d.snappy.parquet", part);
  }

  private int firstPiece(int part) {
    return (int) ((long) part * export.source().pieces() / count());
  }

  @Override
  public String name() {
    return "write part files";
  }

  @Override
  public List<String> files(int part) {
    return List.of(fileName(part));
  }

  @Override
  public String identity() {
    return rows;
  }

  @Override
  public double seconds() {
    return (format == OutputFormat.PARTS ? 1e-8 : 1e-7) * export.rows() * export.source().length();
  }

  @Override
  public long[] write(int part, PartFolder folder) throws IOException {
    long[] bytes = {0};
    folder.write(
        fileName(part),
        out ->
            bytes[0] =
                format == OutputFormat.PARTS
                    ? writeText(part, out)
                    : ParquetRowWriter.write(
                        out,
                        action ->
                            IntStream.range(firstPiece(part), firstPiece(part + 1))
                                .forEach(piece -> export.forEachRow(piece, action))));
    return bytes;
  }

  private long writeText(int part, OutputStream out) throws IOException {
    long written = 0;
    for (int piece = firstPiece(part); piece < firstPiece(part + 1); piece++) {
      RowEncoder encoder = RowEncoder.text("", " ", "\n");
      export.forEachRow(piece, encoder::add);
      byte[] bytes = encoder.bytes();
      out.write(bytes);
      written += bytes.length;
    }
    return written;
  }
}

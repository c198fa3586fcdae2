package fpa.spark;

import static java.util.Objects.requireNonNull;

import fpa.core.Counting;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import fpa.format.write.Export;
import fpa.format.write.OutputFormat;
import fpa.format.write.RowEncoder;
import fpa.storage.PartFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes an array as a folder of part files. A task writes one part and returns its size, and the
 * driver checks each part against that.
 */
@Internal
public final class FolderWriter implements Job<long[]> {
  /** Some 50 MB of text. */
  private static final int PIECES_PER_FILE = 16;

  /** Even a small array is shared among a few cores. */
  private static final int MIN_FILES = 4;

  private final Export export;
  private final OutputFormat format;
  private final PartFolder folder;
  private final String rows;

  /** The parts to write, which are all unless some are written again. */
  private final int[] parts;

  private FolderWriter(
      Export export, OutputFormat format, PartFolder folder, String rows, int[] parts) {
    this.export = export;
    this.format = format;
    this.folder = folder;
    this.rows = rows;
    this.parts = parts;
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
    int[] all = IntStream.range(0, files(export)).toArray();
    FolderWriter job = new FolderWriter(export, format, folder, rows, all);
    try {
      folder.begin();
      int[] lost = job.runAndFindLost(resuming);
      // Parts that a checkpoint recorded may have been moved since. Their new results stay out of
      // it.
      if (lost.length > 0) {
        lost = new FolderWriter(export, format, folder, rows, lost).runAndFindLost(fresh);
      }
      if (lost.length > 0) {
        throw new IllegalStateException(
            "cannot write "
                + folder.name()
                + ": the driver does not find "
                + job.fileName(lost[0])
                + " as its task wrote it");
      }
      folder.finish(Arrays.stream(all).mapToObj(job::fileName).collect(Collectors.toSet()));
    } catch (IOException e) {
      throw job.failure(e);
    }
  }

  private int[] runAndFindLost(Runner runner) throws IOException {
    List<long[]> sizes = new ArrayList<>();
    runner.run(this, sizes::add);
    IntStream.Builder lost = IntStream.builder();
    for (int task = 0; task < parts.length; task++) {
      if (!folder.holds(fileName(parts[task]), sizes.get(task)[0])) {
        lost.add(parts[task]);
      }
    }
    return lost.build().toArray();
  }

  private static int files(Export export) {
    int pieces = export.source().pieces();
    return (int) Math.max(Math.min(pieces, MIN_FILES), Counting.ceilDiv(pieces, PIECES_PER_FILE));
  }

  private String fileName(int part) {
    return format == OutputFormat.PARTS
        ? String.format(Locale.ROOT, "part-%05d", part)
        : String.format(Locale.ROOT, "part-r-%05d.snappy.parquet", part);
  }

  private int firstPiece(int part) {
    return (int) ((long) part * export.source().pieces() / files(export));
  }

  @Override
  public String name() {
    return "write part files";
  }

  @Override
  public long tasks() {
    return parts.length;
  }

  @Override
  public String cut() {
    return tasks() + " parts of " + rows;
  }

  @Override
  public double seconds() {
    return (format == OutputFormat.PARTS ? 1e-8 : 1e-7)
        * export.rows()
        * export.source().length()
        * parts.length
        / files(export);
  }

  @Override
  public long[] run(long task) {
    int part = parts[(int) task];
    long[] bytes = {0};
    try {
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
    } catch (IOException e) {
      throw failure(e);
    } catch (UncheckedIOException e) {
      throw failure(requireNonNull(e.getCause()));
    }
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

  private IllegalStateException failure(IOException e) {
    return new IllegalStateException("cannot write " + folder.name() + ": " + e.getMessage(), e);
  }
}

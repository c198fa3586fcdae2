package fpa.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.format.input.Bytes;
import fpa.format.input.FormatReader;
import fpa.format.input.Input;
import fpa.format.input.Location;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.input.Text;
import fpa.format.lines.LineFormat;
import fpa.format.lines.LineNumbers;
import fpa.format.lines.ReadingChoice;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Opens an array in whatever form it was saved. */
@Internal
public final class ArrayReader {

  /** Opens Parquet files, which takes libraries that only the jobs have. */
  public interface ParquetOpener {
    Reading open(String name, List<Location> files, ReadOptions options) throws IOException;
  }

  private final ParquetOpener parquet;

  /** A reader of everything but Parquet. */
  public ArrayReader() {
    this(
        (name, files, options) -> {
          throw new InputException(
              name + " is Parquet, which the fpa command reads and the library alone does not");
        });
  }

  public ArrayReader(ParquetOpener parquet) {
    this.parquet = parquet;
  }

  /** Opens a file, a pipe or a folder of part files. */
  public Reading open(Location location, ReadOptions options) {
    try {
      return switch (location.kind()) {
        case MISSING -> throw new NoSuchFileException(location.name());
        case FILE ->
            isParquet(location, options)
                ? parquet.open(location.name(), List.of(location), options)
                : open(Bytes.of(location), options, true);
        case FOLDER -> openFolder(location, options);
        case OTHER -> {
          try (InputStream in = location.open(0)) {
            yield open(location.name(), in, options);
          }
        }
      };
    } catch (IOException e) {
      throw InputException.cannot("read " + location.name(), e);
    }
  }

  /** Reads a stream whole. */
  public Reading open(String name, InputStream in, ReadOptions options) {
    try {
      return open(Bytes.drain(name, in), options, true);
    } catch (IOException e) {
      throw InputException.cannot("read " + name, e);
    }
  }

  private static boolean isParquet(Location file, ReadOptions options) throws IOException {
    return options.format().equals(InputFormats.PARQUET)
        || Text.startsWith(Bytes.of(file).head(5), "PAR1\u0015");
  }

  private static boolean isGzip(byte[] head) {
    return Text.startsWith(head, "\u001F\u008B");
  }

  private Reading openFolder(Location folder, ReadOptions options) throws IOException {
    List<Location> parts = new ArrayList<>();
    for (Location child : folder.children()) {
      if (child.fileName().equals("_temporary")) {
        throw new InputException(folder.name() + " is unfinished: it holds _temporary");
      }
      if (child.fileName().startsWith("_") || child.fileName().startsWith(".")) {
        continue;
      }
      if (child.kind() != Location.Kind.FILE
          || !(child.fileName().startsWith("part") || child.fileName().endsWith(".parquet"))) {
        throw new InputException(
            "cannot read "
                + folder.name()
                + ": it is a folder, and "
                + Text.shown(child.fileName())
                + " in it is no part file");
      }
      if (child.size() > 0) {
        parts.add(child);
      }
    }
    if (parts.isEmpty()) {
      throw new InputException(folder.name() + " is empty: it is a folder with no part files");
    }
    // By the number of the part, which can outgrow its padding.
    parts.sort(
        Comparator.comparing(
            part -> new BigInteger("0" + part.fileName().replaceAll("^\\D*(\\d*).*", "$1"))));
    if (isParquet(parts.get(0), options)) {
      return parquet.open(folder.name(), parts, options);
    }
    boolean zipped = isGzip(Bytes.of(parts.get(0)).head(2));
    List<Bytes> files = new ArrayList<>();
    for (Location part : parts) {
      files.add(zipped ? Bytes.of(part).unzipped() : Bytes.of(part));
    }
    files.removeIf(file -> file.size() == 0 && files.size() > 1);
    requireText(files.get(0), files.get(0).head(Input.HEAD_BYTES));
    return ReadingChoice.open(folder.name(), files, options, LineNumbers.SAME, LineFormat.AUTO)
        .within(parts.size() + " part files");
  }

  private Reading open(Bytes bytes, ReadOptions options, boolean mayBeZipped) throws IOException {
    Input input = new Input(bytes, options);
    if (mayBeZipped && isGzip(input.head())) {
      return open(bytes.unzipped(), options, false).within("gzip");
    }
    Optional<FormatReader> binary = InputFormats.of(input, true);
    if (binary.isPresent()) {
      return binary.get().read(input);
    }
    Optional<Charset> wide = Text.utf16(input.head());
    if (wide.isPresent()) {
      return openText(
              new Input(
                  Bytes.of(bytes.name(), new String(bytes.all(), wide.get()).getBytes(UTF_8)),
                  options))
          .within("UTF-16");
    }
    return openText(input);
  }

  private static Reading openText(Input input) throws IOException {
    requireText(input.bytes(), input.head());
    if (input.headLines().stream().anyMatch(line -> line.strip().startsWith(InputFormats.UNION))) {
      throw new InputException(
          input.name()
              + " holds a recipe and no rows; name it directly, with the ending .union, or use that"
              + " recipe");
    }
    Input chosen = input.onlyChosenLines();
    return InputFormats.of(chosen, false)
        .orElseThrow(
            () -> new InputException(input.name() + " is not Parquet in a file of its own"))
        .read(chosen);
  }

  private static void requireText(Bytes bytes, byte[] head) {
    if (Text.isBinary(head)) {
      throw new InputException(
          bytes.name()
              + " is a binary file of no form that fpa reads"
              + (Text.startsWith(head, "PK")
                  ? "; save a spreadsheet as CSV, and unzip an archive"
                  : ""));
    }
  }
}

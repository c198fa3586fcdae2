package fpa.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Location;
import fpa.format.document.BracketedText;
import fpa.format.document.BrouwerFile;
import fpa.format.document.Cycles;
import fpa.format.document.FindFile;
import fpa.format.document.JsonDocument;
import fpa.format.document.LatexTables;
import fpa.format.document.NestedLists;
import fpa.format.document.OaPackage;
import fpa.format.input.Bytes;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.input.Text;
import fpa.format.lines.LineNumbers;
import fpa.format.lines.TextRows;
import fpa.group.Find;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Opens an array in whatever form it was saved. */
@Internal
public final class ArrayReader {
  private static final int HEAD_BYTES = 1 << 16;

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
    return options.format() == InputFormat.PARQUET
        || startsWith(Bytes.of(file).head(5), "PAR1\u0015");
  }

  private static boolean startsWith(byte[] head, String magic) {
    return new String(head, 0, Math.min(head.length, 8), StandardCharsets.ISO_8859_1)
        .startsWith(magic);
  }

  private static boolean isGzip(byte[] head) {
    return startsWith(head, "\u001F\u008B");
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
    requireText(files.get(0), files.get(0).head(HEAD_BYTES));
    return TextRows.open(folder.name(), files, options, LineNumbers.SAME, 10)
        .within(parts.size() + " part files");
  }

  private Reading open(Bytes bytes, ReadOptions options, boolean mayBeZipped) throws IOException {
    byte[] head = bytes.head(HEAD_BYTES);
    if (mayBeZipped && isGzip(head)) {
      return open(bytes.unzipped(), options, false).within("gzip");
    }
    if (options.format() == InputFormat.NPY || startsWith(head, NpyRows.MAGIC)) {
      return NpyRows.read(bytes);
    }
    Optional<Charset> wide = Text.utf16(head);
    if (wide.isPresent()) {
      return openText(
              Bytes.of(bytes.name(), new String(bytes.all(), wide.get()).getBytes(UTF_8)), options)
          .within("UTF-16");
    }
    return openText(bytes, options);
  }

  private static void requireText(Bytes bytes, byte[] head) {
    if (Text.isBinary(head)) {
      throw new InputException(
          bytes.name()
              + " is a binary file of no form that fpa reads"
              + (startsWith(head, "PK")
                  ? "; save a spreadsheet as CSV, and unzip an archive"
                  : ""));
    }
  }

  private static Reading openText(Bytes bytes, ReadOptions options) throws IOException {
    byte[] head = bytes.head(HEAD_BYTES);
    requireText(bytes, head);
    if (options.format() == InputFormat.AUTO
        && FindFile.isFind(Text.decode(head, 0, head.length))) {
      byte[] all = bytes.all();
      Find find = FindFile.parse(bytes.name(), Text.decode(all, 0, all.length));
      return new Reading(
          FindFile.rows(bytes.name(), find),
          "a find, the orbits of " + find.orbits() + " representatives");
    }
    BracketedText.Found found =
        BracketedText.sniff(
            bytes.name(), Text.decode(head, 0, head.length), head.length == bytes.size(), options);
    InputFormat format =
        options.format() == InputFormat.AUTO
                || (options.format() == InputFormat.MASKS
                    && (found.format() == InputFormat.NESTED || found.format() == InputFormat.JSON))
            ? found.format()
            : options.format();
    if (format == InputFormat.BROUWER) {
      return BrouwerFile.read(bytes, found.line(), found.text(), options);
    }
    if (EnumSet.of(InputFormat.AUTO, InputFormat.PLAIN, InputFormat.DIGITS, InputFormat.MASKS)
        .contains(format)) {
      return TextRows.open(bytes.name(), List.of(bytes), options, LineNumbers.SAME, 10);
    }
    byte[] all = bytes.all();
    String text = Text.decode(all, 0, all.length);
    int above = format == InputFormat.LATEX ? 0 : Math.max(options.skip(), found.line() - 1);
    List<String> top = text.lines().limit(above).toList();
    String body =
        above == 0
            ? text
            : "\n".repeat(top.size()) + text.lines().skip(above).collect(Collectors.joining("\n"));
    Reading reading =
        switch (format) {
          case JSON -> JsonDocument.read(bytes.name(), body, options);
          case NESTED -> NestedLists.read(bytes.name(), body, options);
          case CYCLES -> Cycles.read(bytes.name(), body, options);
          case LATEX -> LatexTables.read(bytes.name(), body, options);
          case OAPACKAGE -> OaPackage.read(bytes.name(), body, options);
          default ->
              throw new InputException(bytes.name() + " is not Parquet in a file of its own");
        };
    List<Long> skipped =
        LongStream.concat(
                IntStream.range(0, top.size())
                    .filter(i -> !top.get(i).isBlank())
                    .mapToLong(i -> i + 1L),
                reading.skipped().stream().mapToLong(Long::longValue))
            .boxed()
            .toList();
    return new Reading(reading.source(), reading.how(), reading.notes(), skipped);
  }
}

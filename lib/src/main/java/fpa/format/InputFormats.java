package fpa.format;

import fpa.core.Internal;
import fpa.format.document.BrouwerFile;
import fpa.format.document.Cycles;
import fpa.format.document.FindFile;
import fpa.format.document.JsonDocument;
import fpa.format.document.LatexTables;
import fpa.format.document.NestedLists;
import fpa.format.document.OaPackage;
import fpa.format.input.FormatReader;
import fpa.format.input.Input;
import fpa.format.input.ReadOptions;
import fpa.format.lines.LineFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The list of the forms that an array can be read in. */
@Internal
public final class InputFormats {
  /** Only the jobs can read it, and only from files. */
  static final String PARQUET = "parquet";

  /** The first that recognizes an input reads it, and the last recognizes any. */
  private static final List<FormatReader> ALL =
      List.of(
          new NpyRows.Format(),
          new FindFile.Format(),
          new LatexTables(),
          new BrouwerFile(),
          new JsonDocument.Format(),
          new OaPackage(),
          new Cycles(),
          new NestedLists.Format(),
          LineFormat.PLAIN.reader(),
          LineFormat.DIGITS.reader(),
          LineFormat.MASKS.reader(),
          LineFormat.AUTO.reader());

  private InputFormats() {}

  public static List<String> names() {
    return Stream.concat(ALL.stream().map(FormatReader::name), Stream.of(PARQUET))
        .sorted()
        .toList();
  }

  /** Of the readers of bytes, or of text, the one that the user named or that the input shows. */
  static Optional<FormatReader> of(Input input, boolean binary) {
    String named = input.options().format();
    boolean free = named.equals(ReadOptions.ANY_FORMAT) || binary;
    for (FormatReader reader : ALL) {
      if (reader.isBinary() == binary
          && (reader.name().equals(named)
              || ((free || reader.wraps(named)) && reader.recognizes(input)))) {
        return Optional.of(reader);
      }
    }
    return Optional.empty();
  }
}

package fpa.format;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.format.document.BrouwerFile;
import fpa.format.document.FindFile;
import fpa.format.document.JsonDocument;
import fpa.format.document.LatexTables;
import fpa.format.document.OaPackage;
import fpa.format.document.PrintedValues;
import fpa.format.document.TitledText;
import fpa.format.input.FormatReader;
import fpa.format.input.Input;
import fpa.format.input.ReadOptions;
import fpa.format.input.Text;
import fpa.format.lines.LineFormat;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The list of the forms that an array can be read in. */
@Internal
public final class InputFormats {
  /** Only the jobs can read it, and only from files. */
  static final String PARQUET = "parquet";

  /** The start of a catalogue's file that holds a recipe. Its matrices are no rows. */
  public static final String UNION = "fpa union ";

  /** The first that recognizes an input reads it, and the last recognizes any. */
  private static final List<FormatReader> ALL =
      List.of(
          new NpyRows.Format(),
          new FindFile.Format(),
          new LatexTables(),
          new BrouwerFile(),
          new JsonDocument.Format(),
          new OaPackage(),
          new PrintedValues(PrintedValues.Notation.ANY),
          new PrintedValues(PrintedValues.Notation.NESTED),
          new PrintedValues(PrintedValues.Notation.CYCLES),
          new PrintedValues(PrintedValues.Notation.GROUP),
          new TitledText(),
          LineFormat.PLAIN.reader(),
          LineFormat.DIGITS.reader(),
          LineFormat.MASKS.reader(),
          LineFormat.HEX.reader(),
          LineFormat.PADDED.reader(),
          LineFormat.SUPPORTS.reader(),
          LineFormat.WORDS.reader(),
          LineFormat.FLAT.reader(),
          LineFormat.SQUARES.reader(),
          LineFormat.SUPERIMPOSED.reader(),
          LineFormat.AUTO.reader());

  private InputFormats() {}

  public static List<String> names() {
    return Stream.concat(ALL.stream().map(FormatReader::name), Stream.of(PARQUET))
        .sorted()
        .toList();
  }

  /** The name as the readers have it. Any other is refused. */
  public static String require(String typed) {
    String name = typed.toLowerCase(Locale.ROOT);
    if (!names().contains(name)) {
      throw new InputException(
          Text.shown(typed) + " is none of the formats " + String.join(", ", names()));
    }
    return name;
  }

  /** Of the readers of bytes, or of text, the one that the user named or that the input shows. */
  static Optional<FormatReader> of(Input input, boolean binary) throws IOException {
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

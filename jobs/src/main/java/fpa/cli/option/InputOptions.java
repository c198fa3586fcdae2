package fpa.cli.option;

import fpa.array.Composition;
import fpa.array.Transposed;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.field.Field;
import fpa.format.ArrayReader;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.input.Span;
import fpa.spark.ParquetRows;
import fpa.storage.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The input of verify and convert, and the options that override each guess about it. */
@Internal
public final class InputOptions {

  @Option(names = "--transpose", order = 20, description = "Take the file's columns as the rows.")
  boolean transpose;

  @Option(
      names = {"-n", "--n"},
      order = 21,
      paramLabel = "N",
      description = "The length of a row, where the file does not show it.")
  @Nullable Integer n;

  @Option(
      names = "--skip",
      order = 22,
      paramLabel = "LINES",
      description = "Pass over this many lines, and take no others for a header.")
  @Nullable Integer skip;

  @Option(
      names = "--labels",
      order = 23,
      negatable = true,
      description = "Whether each row starts with a label or an index.")
  @Nullable Boolean labels;

  @Option(
      names = "--array",
      order = 24,
      paramLabel = "WHICH",
      description = "Of several arrays in the file, this number or name; all joins them.")
  @Nullable String array;

  @Option(names = "--lines", order = 25, paramLabel = "A-B", description = "Read only these lines.")
  @Nullable String lines;

  @Option(
      names = {"--columns", "--column"},
      order = 26,
      paramLabel = "A-B",
      description = "Read only these columns; one alone holds whole words.")
  @Nullable String columns;

  @Option(
      names = "--field",
      order = 27,
      paramLabel = "Q",
      description = "The field of symbols such as a+1 or w^2 (default: the least that has them).")
  @Nullable Integer field;

  public static ArrayReader reader() {
    return new ArrayReader((name, files, options) -> ParquetRows.open(name, files, options));
  }

  /** A file, a folder of part files, or standard input for "-". */
  public static Reading open(String path, ReadOptions options) {
    return Place.isStandard(path)
        ? reader().open("standard input", System.in, options)
        : reader().open(Place.of(path), options);
  }

  /** The options as a user would type them again. */
  public List<String> typed() {
    List<String> typed = new ArrayList<>(transpose ? List.of("--transpose") : List.of());
    Optional.ofNullable(labels).ifPresent(given -> typed.add(given ? "--labels" : "--no-labels"));
    BiConsumer<String, @Nullable Object> add =
        (name, value) -> typed.addAll(value == null ? List.of() : List.of(name, value.toString()));
    add.accept("--n", n);
    add.accept("--skip", skip);
    add.accept("--lines", lines);
    add.accept("--columns", columns);
    add.accept("--array", array);
    add.accept("--field", field);
    return typed;
  }

  /** Opens a file or a recipe. */
  public Reading open(String path, String format, Runner runner) {
    ReadOptions options =
        new ReadOptions(
            format,
            n == null ? 0 : InputException.inRange("--n", n, 1, Composition.MAX_LENGTH),
            skip == null ? -1 : InputException.inRange("--skip", skip, 0, ReadOptions.MAX_SKIP),
            labels,
            array,
            false,
            lines == null ? null : Span.parse(lines),
            columns == null ? null : Span.parse(columns),
            field == null ? 0 : Field.of(field).order());
    Optional<Reading> built = ArrayArgument.built(path, false, runner);
    if (built.isPresent() && !options.equals(ReadOptions.AUTO)) {
      throw new InputException(
          "the rows come from a recipe, so of the options for reading a file only --transpose"
              + " applies");
    }
    Reading reading = built.orElseGet(() -> open(path, options));
    return transpose
        ? new Reading(
            new Transposed(reading.source()),
            reading.how() + ", transposed",
            reading.notes(),
            reading.skipped())
        : reading;
  }

  public boolean transpose() {
    return transpose;
  }
}

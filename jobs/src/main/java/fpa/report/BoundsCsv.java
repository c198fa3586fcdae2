package fpa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import fpa.array.Shape;
import fpa.audit.Audit;
import fpa.bound.Bound;
import fpa.bound.Bounds;
import fpa.bound.Published;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Location;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;

/** Writes and reads bounds.csv. */
@Internal
public final class BoundsCsv {
  private BoundsCsv() {}

  public static void write(List<Bound> cells, OutputStream out) throws IOException {
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .build(new OutputStreamWriter(out, UTF_8));
    csv.writeRecord(
        "n",
        "lambda",
        "d",
        "lower",
        "upper",
        "constructed",
        "recipe",
        "lower_by",
        "upper_by",
        "published_lower",
        "published_upper",
        "published_source",
        "against_published");
    for (Bound cell : cells) {
      Optional<Published> published = Published.of(cell);
      csv.writeRecord(
          String.valueOf(cell.shape().n()),
          String.valueOf(cell.shape().lambda()),
          String.valueOf(cell.d()),
          cell.lower().toString(),
          cell.upper().toString(),
          cell.constructed().size().toString(),
          cell.constructed().recipe().toString(),
          cell.lowerBy().rule().label(),
          cell.upperBy().rule().label(),
          published.map(Published::lower).map(String::valueOf).orElse(""),
          published.map(Published::upper).map(String::valueOf).orElse(""),
          published.map(Published::source).orElse(""),
          published.map(value -> value.against(cell)).orElse(""));
    }
    csv.flush();
  }

  /** The entries of a table that any release wrote. */
  public static List<Audit.Entry> read(Location file) {
    List<Audit.Entry> entries = new ArrayList<>();
    try (CsvReader<NamedCsvRecord> csv =
        CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(file.open(0))) {
      for (NamedCsvRecord line : csv) {
        try {
          entries.add(entry(line));
        } catch (IllegalArgumentException | ArithmeticException | NoSuchElementException e) {
          throw new InputException(
              file.name()
                  + ": line "
                  + line.getStartingLineNumber()
                  + " is no entry of a table: "
                  + e.getMessage(),
              e);
        }
      }
    } catch (IOException e) {
      throw InputException.cannot("read " + file.name(), e);
    } catch (CsvParseException e) {
      throw new InputException(
          file.name()
              + " is not CSV: "
              + e.getMessage()
              + (e.getCause() == null ? "" : ": " + e.getCause().getMessage()),
          e);
    }
    if (entries.isEmpty()) {
      throw new InputException(file.name() + " is empty: it holds no entries");
    }
    return entries;
  }

  private static Audit.Entry entry(NamedCsvRecord line) {
    Function<String, BigInteger> number =
        column -> {
          String digits = line.getField(column).strip();
          if (!digits.matches("[0-9]+")) {
            throw new InputException(column + " is not a whole number written in full");
          }
          return new BigInteger(digits);
        };
    Shape shape =
        new Shape(
            InputException.inRange(
                "n", number.apply("n").longValueExact(), 1, Bounds.MAX_TABLE_LENGTH),
            number.apply("lambda").intValueExact());
    int d = number.apply("d").intValueExact();
    shape.requireDistance(d);
    return new Audit.Entry(
        shape,
        d,
        number.apply("lower"),
        number.apply("upper"),
        number.apply("constructed"),
        line.getField("recipe"));
  }
}

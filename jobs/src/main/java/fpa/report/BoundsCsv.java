package fpa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import fpa.bound.Bound;
import fpa.bound.Published;
import fpa.core.Internal;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.Optional;

/** Writes bounds.csv. */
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
}

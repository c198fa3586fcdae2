package fpa.report;

import fpa.array.RowSource;
import fpa.core.Internal;
import fpa.format.input.Reading;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says how a file was read. */
@Internal
public final class ReadingReport {
  private ReadingReport() {}

  /** With the skipped lines that the workers found among the rows. */
  public static Report add(Report report, Reading reading, List<Long> skippedAmongRows) {
    List<Long> skipped =
        Stream.concat(reading.skipped().stream(), skippedAmongRows.stream()).toList();
    String lines =
        skipped.stream()
                .limit(RowSource.NAMED_SKIPS)
                .map(String::valueOf)
                .collect(Collectors.joining(", "))
            + (skipped.size() >= RowSource.NAMED_SKIPS ? ", ..." : "");
    return report
        .field("readAs", reading.how())
        .field("skippedLines", skipped)
        .field("notes", Advice.notes(reading, false))
        .line(
            "read as "
                + reading.how()
                + (skipped.isEmpty()
                    ? ""
                    : "; skipped line" + (skipped.size() == 1 ? " " : "s ") + lines))
        .lines(() -> Advice.notes(reading, false).stream().map(note -> "note: " + note));
  }
}

package fpa.distance;

import fpa.array.RowSource;
import fpa.core.InputException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The summaries of all pieces, with rows and lines numbered through the whole input. */
final class Census {
  private final long[] starts;
  private long rows;
  private @Nullable String different;

  private Census(int pieces) {
    starts = new long[pieces];
  }

  /** Refuses the input at its first unreadable line. */
  static Census of(RowSource source, List<Piece.Summary> summaries) {
    Census census = new Census(summaries.size());
    long lines = 0;
    for (int i = 0; i < summaries.size(); i++) {
      Piece.Summary summary = summaries.get(i);
      Piece.Fault fault = summary.unreadable();
      if (fault != null) {
        throw new InputException(
            source.name() + ": line " + (lines + fault.line()) + " " + fault.message());
      }
      fault = summary.different();
      if (fault != null && census.different == null) {
        String line = source.hasLines() ? " (line " + (lines + fault.line()) + ")" : "";
        census.different = "row " + (census.rows + fault.row()) + line + " " + fault.message();
      }
      census.starts[i] = census.rows;
      census.rows += summary.rows();
      lines += summary.lines();
    }
    return census;
  }

  /** The number, from 0, of each piece's first row. */
  long[] starts() {
    return starts;
  }

  long rows() {
    return rows;
  }

  /** The first row whose composition is not that of row 1. */
  Optional<String> different() {
    return Optional.ofNullable(different);
  }
}

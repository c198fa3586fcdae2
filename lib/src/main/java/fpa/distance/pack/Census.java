package fpa.distance.pack;

import fpa.array.RowSource;
import fpa.core.InputException;
import fpa.core.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The summaries of all pieces, with rows and lines numbered through the whole input. */
@Internal
public final class Census {
  /** A row is packed at 16 bits a symbol at most. */
  public static final int MAX_SYMBOLS = 1 << 16;

  private final Set<Integer> otherLabels = new HashSet<>();

  /** The number, from 0, of each piece's first row. */
  private final long[] starts;

  private final List<Long> skipped = new ArrayList<>();
  private long rows;
  private long digest;

  /** The first row whose composition is not the usual one. */
  private @Nullable String different;

  /** Refuses the input at its first unreadable line. */
  public Census(RowSource source, List<Piece.Summary> summaries) {
    starts = new long[summaries.size()];
    long lines = 0;
    for (int i = 0; i < summaries.size(); i++) {
      Piece.Summary summary = summaries.get(i);
      lines = source.startsFile(i) ? 0 : lines;
      if (summary.unreadable != null) {
        throw source.refuse(i, lines + summary.unreadable.line, summary.unreadable.message);
      }
      if (summary.different != null && different == null) {
        String line = source.line(i, lines + summary.different.line);
        different =
            "row "
                + (rows + summary.different.row)
                + (line.isEmpty() ? " " : " (" + line + ") ")
                + summary.different.message;
      }
      for (int k = 0; k < summary.skipped.length && skipped.size() < RowSource.NAMED_SKIPS; k++) {
        skipped.add(source.original(lines + summary.skipped[k]));
      }
      Arrays.stream(summary.otherLabels).forEach(otherLabels::add);
      if (otherLabels.size() > MAX_SYMBOLS) {
        throw new InputException(
            source.name() + " is past the limit of " + MAX_SYMBOLS + " different symbols");
      }
      starts[i] = rows;
      rows += summary.rows;
      lines += summary.lines;
      digest = mix(digest, summary.digest);
    }
    source.confirm(rows);
  }

  /** One step of a hash, one to one in each argument. Checkpoints depend on it. */
  public static long mix(long hash, long word) {
    long product = (hash ^ word) * 0x9E3779B97F4A7C15L;
    return product ^ (product >>> 32);
  }

  public long[] starts() {
    return starts;
  }

  public List<Long> skipped() {
    return skipped;
  }

  public long rows() {
    return rows;
  }

  public long digest() {
    return digest;
  }

  public @Nullable String different() {
    return different;
  }

  /** The labels that the usual composition lacks. */
  public int[] otherLabels() {
    return otherLabels.stream().mapToInt(Integer::intValue).toArray();
  }
}

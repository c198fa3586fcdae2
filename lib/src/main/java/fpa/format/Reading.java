package fpa.format;

import fpa.array.RowSource;
import fpa.array.UserMatrix;
import fpa.core.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * An opened array.
 *
 * @param how its form, in words
 * @param notes each guess that an option can override
 * @param skipped the lines before the first row that were passed over and are not blank
 */
@Internal
public record Reading(RowSource source, String how, List<String> notes, List<Long> skipped) {
  public Reading(RowSource source, String how) {
    this(source, how, List.of(), List.of());
  }

  Reading within(String wrapper, List<String> more) {
    return new Reading(
        source,
        wrapper + ", " + how,
        Stream.concat(more.stream(), notes.stream()).toList(),
        skipped);
  }

  /** All rows in memory, for an ingredient. */
  public UserMatrix table() {
    List<int[]> rows = new ArrayList<>();
    source.forEachRow(
        row -> {
          if ((rows.size() + 1L) * (row.length + 6) > Limits.entries()) {
            throw Limits.past(source.name(), Limits.entries() + " entries in an ingredient");
          }
          rows.add(row.clone());
        });
    return new UserMatrix(source.name(), rows.toArray(int[][]::new));
  }
}

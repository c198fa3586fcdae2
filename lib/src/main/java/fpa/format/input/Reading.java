package fpa.format.input;

import fpa.array.RowSource;
import fpa.array.UserMatrix;
import fpa.core.Internal;
import fpa.core.Remedy;
import java.util.ArrayList;
import java.util.List;

/**
 * An opened array.
 *
 * @param how its form, in words
 * @param notes each guess that an option can override
 * @param skipped the lines before the first row that were passed over and are not blank
 */
@Internal
public record Reading(RowSource source, String how, List<Note> notes, List<Long> skipped) {
  /** A guess, and what would overrule it. */
  public record Note(String text, Remedy remedy) {}

  public Reading(RowSource source, String how) {
    this(source, how, List.of(), List.of());
  }

  /** The same rows, found inside something else. */
  public Reading within(String wrapper) {
    return new Reading(source, wrapper + ", " + how, notes, skipped);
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

package fpa.format.input;

import fpa.array.Doubt;
import fpa.array.RowSource;
import fpa.array.UserMatrix;
import fpa.core.Internal;
import fpa.core.Remedy;
import fpa.group.Find;
import fpa.group.FindRows;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An opened array.
 *
 * @param how its form, in words
 * @param notes each guess that an option can override
 * @param skipped lines that were passed over and are not blank, but for those that the workers meet
 *     among the rows
 * @param doubt only an ingredient is handed out with one
 */
@Internal
public record Reading(
    RowSource source, String how, List<Note> notes, List<Long> skipped, @Nullable Doubt doubt) {
  /** A guess and what would overrule it, or something that was passed over. */
  public record Note(String text, @Nullable Remedy remedy) {}

  public Reading(RowSource source, String how) {
    this(source, how, List.of(), List.of());
  }

  public Reading(RowSource source, String how, List<Note> notes, List<Long> skipped) {
    this(source, how, notes, skipped, null);
  }

  public Reading describedAs(String other) {
    return new Reading(source, other, notes, skipped, doubt);
  }

  /** The same rows, found inside something else. */
  public Reading within(String wrapper) {
    return describedAs(wrapper + ", " + how);
  }

  public Reading noting(List<Note> more) {
    return new Reading(
        source, how, Stream.concat(more.stream(), notes.stream()).toList(), skipped, doubt);
  }

  public Reading skipping(Collection<Long> more) {
    return new Reading(
        source,
        how,
        notes,
        Stream.concat(more.stream(), skipped.stream()).distinct().sorted().toList(),
        doubt);
  }

  /** Refuses the reading, unless it is of an ingredient that the doubt may not reach. */
  public Reading doubted(Doubt reason, ReadOptions options) {
    if (!options.ingredient() || reason.reach() == Doubt.Reach.ANY_USE) {
      throw reason.refusal();
    }
    return new Reading(source, how, notes, skipped, reason);
  }

  /** All rows in memory, for an ingredient. */
  public UserMatrix table() {
    List<int[]> rows = new ArrayList<>();
    source.forEachRow(
        row -> {
          if (isPastTable(rows.size() + 1L)) {
            throw Limits.past(source.name(), Limits.entries() + " entries in an ingredient");
          }
          rows.add(row.clone());
        });
    return new UserMatrix(source.name(), rows.toArray(int[][]::new), source.spellings(), doubt);
  }

  private boolean isPastTable(long rows) {
    return rows * (source.length() + 6) > Limits.entries();
  }

  /** The find that was read, if it has too many rows for a {@link #table}. */
  public Optional<Find> findPastTable() {
    return source instanceof FindRows rows && isPastTable(rows.find().rows())
        ? Optional.of(rows.find())
        : Optional.empty();
  }
}

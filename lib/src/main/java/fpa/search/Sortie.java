package fpa.search;

import fpa.core.Job;
import fpa.group.Find;
import fpa.search.task.Candidate;
import fpa.search.task.Cell;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One task of a {@link Campaign}: some time on one cell, and the verification of any gain. */
sealed interface Sortie extends Job<Sortie.Outcome> permits OrbitSortie, UnionSortie {
  /** What a task met, and the time that it took. */
  sealed interface Outcome extends Serializable {
    long millis();
  }

  /** The candidates that are new, and a verified find if one is worth storing. */
  record Orbits(List<Candidate> candidates, long millis, @Nullable Find find) implements Outcome {}

  /** The rows of the largest union, and its proved entry as a line if it is worth storing. */
  record Cosets(long rows, long millis, @Nullable String entry) implements Outcome {}

  Cell cell();

  /** The time that it is given. */
  long millis();

  @Override
  default String name() {
    return "search the table's open cells";
  }

  @Override
  default long tasks() {
    return 1;
  }

  @Override
  default double seconds() {
    return millis() / 1e3;
  }
}

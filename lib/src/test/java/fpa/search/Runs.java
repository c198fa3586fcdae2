package fpa.search;

import static fpa.Oracle.RUNNER;

import fpa.core.Runner;
import fpa.search.task.Budget;
import fpa.search.task.SavedSearch;
import fpa.search.task.SearchRun;
import fpa.search.task.TaskLoop;
import java.util.OptionalInt;

/** Runs of searches for tests. */
public final class Runs {
  private Runs() {}

  public static SearchRun of(long steps) {
    return of(steps, RUNNER, new SavedSearch());
  }

  public static SearchRun of(long steps, Runner runner, SavedSearch saved) {
    return new SearchRun(
        new TaskLoop(runner, OptionalInt.of(2), new Budget(steps, Budget.UNLIMITED)), 1, saved);
  }

  /** One whose tasks are drawn as cores come free, with more time than any test needs. */
  public static SearchRun timed(long steps) {
    return new SearchRun(
        new TaskLoop(RUNNER, OptionalInt.empty(), new Budget(steps, 3_600_000)),
        1,
        new SavedSearch());
  }
}

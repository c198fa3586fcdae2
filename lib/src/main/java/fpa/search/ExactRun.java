package fpa.search;

import fpa.search.exact.ExactSearch;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A short search and then an exhaustive one, saved together. The state of the first never starts
 * with a negative number, so that of the second goes before it, after minus its length.
 */
final class ExactRun {
  private static final long STEPS_BEFORE_EXACT = 2000;

  private final SearchRun run;
  private final CellProgress progress;
  private final ExactSearch exact;
  private final Optional<long[]> savedSearch;
  private long steps;

  ExactRun(SearchRun run, CellProgress progress) {
    this.run = run;
    this.progress = progress;
    long[] saved = run.saved().orElse(new long[1]);
    int end = saved[0] < 0 ? 1 - (int) saved[0] : 0;
    exact = new ExactSearch(progress, Arrays.copyOfRange(saved, Math.min(1, end), end));
    savedSearch = run.saved().map(state -> Arrays.copyOfRange(state, end, state.length));
  }

  /**
   * Returns whether the array is proved optimal. The listener is called whenever it may have grown.
   */
  boolean settle(Runnable listener) {
    Search.Budget budget = run.budget();
    Search search =
        new SearchRun(run.runner(), run.tasksInRound(), budget, run.seed(), savedSearch, this::save)
            .search(
                List.of(progress),
                new Search.Budget(Math.min(budget.steps(), STEPS_BEFORE_EXACT), budget.deadline()),
                grown -> listener.run());
    steps = search.steps();
    Runnable save = SearchRun.nowAndThen(1, () -> save(search.state()));
    boolean finished =
        exact.settle(
            run.runner(),
            run.tasksInRound(),
            budget,
            () -> {
              listener.run();
              save.run();
            });
    save(search.state());
    return finished;
  }

  /** Those of the short search. */
  long steps() {
    return steps;
  }

  private void save(long[] search) {
    long[] tree = exact.state();
    run.saver()
        .accept(
            Stream.of(new long[] {-tree.length}, tree, search)
                .flatMapToLong(Arrays::stream)
                .toArray());
  }
}

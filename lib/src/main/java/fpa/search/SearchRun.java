package fpa.search;

import fpa.core.Internal;
import fpa.core.Runner;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/**
 * Where a search runs, for how long, and from what saved state.
 *
 * @param tasksInRound asked before each round, since executors come and go
 * @param saved the state of an earlier run, if there was one
 * @param saver stores a state, now and then and at the end
 */
@Internal
public record SearchRun(
    Runner runner,
    IntSupplier tasksInRound,
    Search.Budget budget,
    long seed,
    Optional<long[]> saved,
    Consumer<long[]> saver) {
  /** A state grows with its cells, so these keep saving to a small share of the time. */
  private static final long MILLIS_BETWEEN_SAVES = 2000;

  private static final long MILLIS_FOR_EACH_CELL = 50;

  /**
   * Returns the search as it ended. The listener gets the cells that have grown, and after a saved
   * state all.
   */
  Search search(
      List<CellProgress> cells, Search.Budget limit, Consumer<Collection<CellProgress>> listener) {
    Search search = new Search(cells, seed);
    if (saved.isPresent()) {
      search.restore(saved.get());
      listener.accept(cells);
    }
    Runnable save = nowAndThen(cells.size(), () -> saver.accept(search.state()));
    search.run(
        runner,
        tasksInRound,
        limit,
        grown -> {
          listener.accept(grown);
          save.run();
        });
    saver.accept(search.state());
    return search;
  }

  /** Saves a state of so many cells at the first call, and then only when some time has passed. */
  static Runnable nowAndThen(int cells, Runnable save) {
    long[] last = {0};
    return () -> {
      if (System.currentTimeMillis() - last[0]
          > MILLIS_BETWEEN_SAVES + MILLIS_FOR_EACH_CELL * cells) {
        save.run();
        last[0] = System.currentTimeMillis();
      }
    };
  }
}

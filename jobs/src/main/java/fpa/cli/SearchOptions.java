package fpa.cli;

import fpa.core.InputException;
import fpa.search.CellProgress;
import fpa.search.Search;
import fpa.storage.Snapshots;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How long a search runs, and how it is cut. */
final class SearchOptions {
  private static final Duration USUAL_TIME = Duration.ofSeconds(20);

  private final long started = System.currentTimeMillis();

  @Option(
      names = "--time",
      order = 10,
      paramLabel = "T",
      converter = Durations.class,
      description = "Stop after this long, such as 20s, 5m or 2h (default: 20s).")
  @Nullable Duration time;

  @Option(
      names = "--steps",
      order = 11,
      paramLabel = "S",
      description =
          "Stop after this much work, a step being about a millisecond of one core. Without --time,"
              + " a seed then gives the same array on any master.")
  @Nullable Long steps;

  @Option(names = "--seed", order = 12, paramLabel = "S", description = "The seed (default: 1).")
  long seed = 1;

  @Option(
      names = "--tasks",
      order = 13,
      paramLabel = "W",
      description = "Tasks in a round (default: one for each core, or 8 with --steps alone).")
  @Nullable Integer tasks;

  @Mixin final CheckpointOption checkpoint = new CheckpointOption();

  Search.Budget budget() {
    if (steps != null && steps < 1) {
      throw new InputException("--steps must be at least 1, but is " + steps);
    }
    return new Search.Budget(
        steps == null ? Long.MAX_VALUE : steps,
        isRepeatable() ? Long.MAX_VALUE : started + (time == null ? USUAL_TIME : time).toMillis());
  }

  /** Asked before each round, since executors come and go. */
  int width(Engine engine) {
    if (tasks != null) {
      return InputException.inRange("--tasks", tasks, 1, 10_000);
    }
    return isRepeatable() ? Search.REPEATABLE_WIDTH : engine.cores();
  }

  private boolean isRepeatable() {
    return time == null && steps != null;
  }

  /**
   * Runs a search from its checkpoint. The listener gets the quests that have grown, and at first
   * all.
   */
  Search run(
      List<CellProgress> quests,
      Search.Budget budget,
      Engine engine,
      Consumer<Collection<CellProgress>> listener) {
    Search search = new Search(quests, seed);
    Optional<Snapshots> snapshots = engine.snapshots(checkpoint);
    Optional<long[]> stored = snapshots.flatMap(Snapshots::load);
    if (stored.isPresent()) {
      search.restore(stored.get());
      listener.accept(quests);
    }
    long[] saved = {0};
    search.run(
        engine,
        () -> width(engine),
        budget,
        grown -> {
          listener.accept(grown);
          if (System.currentTimeMillis() - saved[0] > 2000 + 50L * quests.size()) {
            snapshots.ifPresent(each -> each.save(search.state()));
            saved[0] = System.currentTimeMillis();
          }
        });
    snapshots.ifPresent(each -> each.save(search.state()));
    return search;
  }
}

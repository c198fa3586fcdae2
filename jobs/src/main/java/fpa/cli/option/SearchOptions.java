package fpa.cli.option;

import fpa.cli.engine.Engine;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.search.Search;
import fpa.search.SearchRun;
import fpa.storage.Snapshots;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How long a search runs, and how it is cut. */
@Internal
public final class SearchOptions {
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

  private Search.Budget budget() {
    if (steps != null && steps < 1) {
      throw new InputException("--steps must be at least 1, but is " + steps);
    }
    return new Search.Budget(
        steps == null ? Long.MAX_VALUE : steps,
        isRepeatable() ? Long.MAX_VALUE : started + (time == null ? USUAL_TIME : time).toMillis());
  }

  private boolean isRepeatable() {
    return time == null && steps != null;
  }

  /** Checks the options, and then opens the checkpoint. */
  public SearchRun open(Engine engine) {
    Search.Budget budget = budget();
    if (tasks != null) {
      InputException.inRange("--tasks", tasks, 1, 10_000);
    }
    Optional<Snapshots> snapshots = Optional.ofNullable(checkpoint.folder).map(engine::snapshots);
    return new SearchRun(
        engine,
        () -> tasks != null ? tasks : isRepeatable() ? Search.REPEATABLE_WIDTH : engine.cores(),
        budget,
        seed,
        snapshots.flatMap(Snapshots::load),
        state -> snapshots.ifPresent(each -> each.save(state)));
  }
}

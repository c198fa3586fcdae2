package fpa.cli.option;

import fpa.cli.engine.Engine;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.search.task.Budget;
import fpa.search.task.SearchRun;
import fpa.search.task.TaskLoop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How long a search runs, and how it is cut. */
@Internal
public final class SearchOptions {
  private static final Duration USUAL_TIME = Duration.ofSeconds(20);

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
      description =
          "The most tasks at a time (default: one for each core, or 8 with --steps alone).")
  @Nullable Integer tasks;

  @Mixin public final CheckpointOption checkpoint = new CheckpointOption();

  private TaskLoop loop(Engine engine) {
    if (steps != null && steps < 1) {
      throw new InputException("--steps must be at least 1, but is " + steps);
    }
    return new TaskLoop(
        engine,
        tasks == null
            ? OptionalInt.empty()
            : OptionalInt.of(InputException.inRange("--tasks", tasks, 1, 10_000)),
        new Budget(
            steps == null ? Budget.UNLIMITED : steps,
            time == null && steps != null
                ? Budget.UNLIMITED
                : (time == null ? USUAL_TIME : time).toMillis()));
  }

  /**
   * Checks the options, and then opens the checkpoint.
   *
   * @param exactOnly whether the job is an exhaustive search and nothing else
   */
  public SearchRun open(Engine engine, boolean exactOnly) {
    return new SearchRun(loop(engine), seed, checkpoint.savedSearch(engine, exactOnly));
  }

  /** The options that set the budget, as a user would type them again. */
  public List<String> typed() {
    List<String> typed = new ArrayList<>();
    if (time != null) {
      typed.addAll(
          List.of(
              "--time",
              time.toMillis() % 1000 == 0 ? time.toSeconds() + "s" : time.toMillis() / 1e3 + "s"));
    }
    if (steps != null) {
      typed.addAll(List.of("--steps", steps.toString()));
    }
    return typed;
  }
}

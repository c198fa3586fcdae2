package fpa.search.task;

import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import fpa.core.Series;
import fpa.core.TimedTask;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;

/**
 * Runs the tasks of a search until its budget is spent. With a time, a task is drawn whenever a
 * core is free. With steps alone they run in rounds, as deterministic jobs that are merged in
 * order.
 */
@Internal
public final class TaskLoop {
  /** The tasks of a round, unless the user chooses. The result depends on it. */
  private static final int USUAL_WIDTH = 8;

  /** Tasks share what they have found at least so often within the time. */
  private static final int LEAST_TASKS_IN_TURN = 4;

  private static final long BYTES_EACH = 1 << 20;
  private static final String NAME = "search";

  /** Work that depends on nothing but its fields and the effort that it is given. */
  public interface Task<R> extends Serializable {
    /** Its allowance. */
    long steps();

    R run(Effort effort);
  }

  /** Chooses tasks and takes in their results, on the thread that runs the loop. */
  public interface Source<R, T extends Task<R>> {
    /** Those of the tasks that it has merged. */
    long steps();

    /** A task of at most so many steps, unless there is none for now. */
    Optional<T> next(long mostSteps);

    /**
     * The steps are the task's allowance in a round, and otherwise the milliseconds that it took.
     */
    void merge(T task, R result, long steps);

    /** Called where its state can be saved: after a round, or else after every merge. */
    void progressed();
  }

  private final Runner runner;
  private final OptionalInt width;
  private final Budget budget;

  /**
   * In milliseconds since 1970. It is known once a task has come back, since executors can start
   * late.
   */
  private long deadline = Long.MAX_VALUE;

  private int running;
  private long runningSteps;

  /** The width is the most tasks at a time. */
  public TaskLoop(Runner runner, OptionalInt width, Budget budget) {
    this.runner = runner;
    this.width = width;
    this.budget = budget;
  }

  public Budget budget() {
    return budget;
  }

  public long millisLeft() {
    return Math.max(0, Math.min(budget.millis(), deadline - System.currentTimeMillis()));
  }

  /** Goes on until the source has no task, the time is up, or the source has had so many steps. */
  public <R, T extends Task<R>> void run(Source<R, T> source, long steps) {
    if (budget.isRepeatable()) {
      inRounds(source, Math.min(steps, budget.steps()));
    } else {
      asCoresComeFree(source, Math.min(steps, budget.steps()));
    }
  }

  /** Runs tasks that no budget may leave out, and merges them in order. */
  public <R, T extends Task<R>> void runAll(List<T> tasks, BiConsumer<T, R> merge) {
    Iterator<T> next = tasks.iterator();
    if (!tasks.isEmpty()) {
      runner.runEach(
          new Series<R>(NAME, tasks.size(), BYTES_EACH, index -> new Counted<>(tasks.get(index))),
          result -> merge.accept(next.next(), result));
    }
  }

  private <R, T extends Task<R>> void inRounds(Source<R, T> source, long steps) {
    int tasks = width.orElse(USUAL_WIDTH);
    while (source.steps() < steps) {
      Optional<T> first = source.next((steps - source.steps() - 1) / tasks + 1);
      if (first.isEmpty()) {
        return;
      }
      // A longer task would keep the round waiting.
      List<T> round = new ArrayList<>(List.of(first.get()));
      round.addAll(TimedTask.draw(() -> source.next(first.get().steps()), tasks - 1));
      this.<R, T>runAll(round, (task, result) -> source.merge(task, result, task.steps()));
      source.progressed();
    }
  }

  private <R, T extends Task<R>> void asCoresComeFree(Source<R, T> source, long steps) {
    runner.<Finished<R>, Timed<R, T>>runTimed(
        () -> {
          long most =
              Math.min(
                  Math.min(millisLeft(), budget.millis() / LEAST_TASKS_IN_TURN + 1),
                  steps - source.steps() - runningSteps);
          Optional<T> task =
              most > 0 && running < width.orElse(Integer.MAX_VALUE)
                  ? source.next(most)
                  : Optional.empty();
          running += task.isPresent() ? 1 : 0;
          runningSteps += task.map(Task::steps).orElse(0L);
          return task.map(each -> new Timed<>(each, budget.millis(), deadline));
        },
        (timed, finished) -> {
          running--;
          runningSteps -= timed.task().steps();
          deadline =
              Math.min(deadline, System.currentTimeMillis() - finished.millis() + budget.millis());
          source.merge(timed.task(), finished.result(), Math.max(1, finished.millis()));
          source.progressed();
        });
  }

  private record Counted<R>(Task<R> task) implements Job<R> {
    @Override
    public String name() {
      return NAME;
    }

    @Override
    public long tasks() {
      return 1;
    }

    @Override
    public double seconds() {
      return task.steps() / 1e3;
    }

    @Override
    public R run(long index) {
      return task.run(new Effort(task.steps() * Effort.TICKS_PER_STEP));
    }
  }

  private record Finished<R>(R result, long millis) implements Serializable {}

  /** A task that also ends after so many milliseconds, and at the deadline. */
  private record Timed<R, T extends Task<R>>(T task, long millis, long deadline)
      implements TimedTask<Finished<R>> {
    @Override
    public String name() {
      return NAME;
    }

    @Override
    public Finished<R> run() {
      long began = System.currentTimeMillis();
      long end = Math.min(deadline, began + millis);
      R result =
          task.run(
              new Effort(
                  task.steps() * Effort.TICKS_PER_STEP, () -> System.currentTimeMillis() >= end));
      return new Finished<>(result, System.currentTimeMillis() - began);
    }
  }
}

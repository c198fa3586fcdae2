package fpa.search;

import fpa.array.Shape;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.search.task.Candidate;
import fpa.search.task.Cell;
import fpa.search.task.Effort;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.LongStream;

/** Searches one cell or many, in rounds of tasks that share their best results. */
@Internal
public final class Search {

  /** The tasks of a round when the result must not depend on the machine. */
  public static final int REPEATABLE_WIDTH = 8;

  /**
   * When to stop.
   *
   * @param deadline in milliseconds since 1970; Long.MAX_VALUE makes the search repeatable
   */
  public record Budget(long steps, long deadline) {}

  private final List<CellProgress> cells;
  private final long seed;
  private long rounds;
  private long steps;

  public Search(List<CellProgress> cells, long seed) {
    this.cells = cells;
    this.seed = seed;
  }

  public long steps() {
    return steps;
  }

  /** Runs rounds of so many tasks. After each, the listener gets the cells whose arrays grew. */
  public void run(
      Runner runner,
      IntSupplier tasksInRound,
      Budget budget,
      Consumer<Set<CellProgress>> listener) {
    boolean timed = budget.deadline() != Effort.NO_DEADLINE;
    while (steps < budget.steps() && System.currentTimeMillis() < budget.deadline()) {
      List<CellProgress> open = cells.stream().filter(progress -> !progress.isOver()).toList();
      if (open.isEmpty()) {
        return;
      }
      int width = tasksInRound.getAsInt();
      Comparator<CellProgress> claim = Comparator.comparingDouble(CellProgress::priority);
      long length =
          Math.min(Collections.max(open, claim).slice(), (budget.steps() - steps - 1) / width + 1);
      SplittableRandom seeds =
          new SplittableRandom(new SplittableRandom(seed).nextLong() + rounds).split();
      List<CellProgress> owners = new ArrayList<>();
      List<Round.Task> tasks = new ArrayList<>();
      for (int i = 0; i < width; i++) {
        owners.add(Collections.max(open, claim));
        tasks.add(owners.get(i).task(seeds.nextLong(), length, timed));
      }
      Set<CellProgress> grown = new LinkedHashSet<>();
      Iterator<CellProgress> next = owners.iterator();
      runner.run(
          new Round(rounds++, tasks, budget.deadline()),
          result -> {
            CellProgress progress = next.next();
            if (progress.merge(Candidate.read(LongBuffer.wrap(result), progress.cell().degree()))) {
              grown.add(progress);
            }
          });
      steps += length * width;
      listener.accept(grown);
    }
  }

  /**
   * All that a later run needs to go on: the rounds and steps, and then each cell with its state.
   */
  public long[] state() {
    LongStream.Builder out = LongStream.builder().add(rounds).add(steps);
    for (CellProgress progress : cells) {
      out.add(progress.cell().shape().n())
          .add(progress.cell().shape().lambda())
          .add(progress.cell().d());
      progress.write(out);
    }
    return out.build().toArray();
  }

  /** A stored cell that is no longer searched, since it has been settled, is passed over. */
  public void restore(long[] state) {
    LongBuffer in = LongBuffer.wrap(state);
    rounds = in.get();
    steps = in.get();
    while (in.hasRemaining()) {
      Cell stored = new Cell(new Shape((int) in.get(), (int) in.get()), (int) in.get(), 0);
      cells.stream()
          .filter(
              progress ->
                  progress.cell().shape().equals(stored.shape())
                      && progress.cell().d() == stored.d())
          .findFirst()
          .orElseGet(() -> new CellProgress(stored, List.of(), 0))
          .read(in);
    }
  }
}

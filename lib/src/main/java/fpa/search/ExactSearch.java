package fpa.search;

import fpa.array.Shape;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import fpa.search.orbit.Candidate;
import fpa.search.orbit.Cell;
import fpa.search.orbit.Effort;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Settles a small cell: asks for one row more than the best array has, until there is no such
 * array.
 */
@Internal
public final class ExactSearch {
  /** Every word is listed. */
  public static final int MAX_WORDS = 1 << 23;

  private static final long NONE = 0;
  private static final long UNFINISHED = 1;

  private ExactSearch() {}

  public static void requireSmall(Shape shape) {
    if (shape.words().compareTo(BigInteger.valueOf(MAX_WORDS)) > 0) {
      throw new InputException(
          "an exact search lists all "
              + shape.words()
              + " words, which is past the limit of "
              + MAX_WORDS);
    }
  }

  /**
   * Returns whether it finished, and so proved that the cell's array is optimal.
   *
   * @param budget its steps are those of each question
   */
  public static boolean settle(
      CellProgress progress, Runner runner, int tasks, Search.Budget budget, Runnable onGain) {
    requireSmall(progress.cell().shape());
    while (!progress.isOptimal()) {
      List<long[]> answers = new ArrayList<>();
      runner.run(new Question(progress.cell(), progress.rows() + 1, tasks, budget), answers::add);
      Optional<long[]> larger = answers.stream().filter(answer -> answer.length > 1).findFirst();
      if (larger.isEmpty()) {
        return answers.stream().allMatch(answer -> answer[0] == NONE);
      }
      progress.merge(List.of(Candidate.of(larger.get(), 1)));
      onGain.run();
    }
    return true;
  }

  /** A task returns the rows, or one number that says why it has none. */
  private record Question(Cell cell, int rows, long tasks, Search.Budget budget)
      implements Job<long[]> {
    @Override
    public String name() {
      return "look for " + rows + " rows";
    }

    @Override
    public double seconds() {
      return (double) tasks;
    }

    @Override
    public long[] run(long task) {
      Effort effort =
          new Effort(
              (long) ((double) budget.steps() / tasks * Effort.TICKS_PER_STEP), budget.deadline());
      return new ExactTree(cell, rows, task, tasks, effort)
          .find()
          .orElseGet(() -> new long[] {effort.isLeft() ? NONE : UNFINISHED});
    }
  }
}

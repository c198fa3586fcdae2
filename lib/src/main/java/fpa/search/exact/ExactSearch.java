package fpa.search.exact;

import fpa.array.Composition;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import fpa.search.Search;
import fpa.search.task.Effort;
import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.LongStream;

/**
 * Settles a small cell: asks for one row more than the best array has, until there is no such
 * array.
 */
@Internal
public final class ExactSearch {
  /** Every word is listed. */
  public static final int MAX_WORDS = 1 << 23;

  /** Tasks start short, so that the tree soon splits into enough parts, and then lengthen. */
  private static final long SHORTEST_TASK_STEPS = 50;

  private static final long LONGEST_TASK_STEPS = 4000;
  private static final int TASKS_FOR_EACH_CORE = 4;

  private final Incumbent progress;

  /**
   * What is left of the search for so many rows. The newest parts go first, which keeps it short.
   */
  private final Deque<Subtree> open = new ArrayDeque<>();

  private int wanted;
  private long steps;

  /** Goes on from a {@link #state}, or from the start if that is empty. */
  public ExactSearch(Incumbent progress, long[] state) {
    this.progress = progress;
    if (state.length > 0) {
      LongBuffer in = LongBuffer.wrap(state);
      wanted = (int) in.get();
      steps = in.get();
      while (in.hasRemaining()) {
        open.add(Subtree.read(in));
      }
    }
  }

  public long[] state() {
    LongStream.Builder out = LongStream.builder().add(wanted).add(steps);
    open.forEach(part -> part.write(out));
    return out.build().toArray();
  }

  /** Refuses what is too large for an exact search. */
  public static void requireSmall(Composition counts) {
    if (counts.words().compareTo(BigInteger.valueOf(MAX_WORDS)) > 0) {
      throw new InputException(
          "an exact search lists all "
              + counts.words()
              + " words, which is past the limit of "
              + MAX_WORDS);
    }
    if (ExactTree.packing(counts).width() > 1) {
      throw new InputException(
          "the words of " + counts + " are past an exact search's limit of 64 bits");
    }
  }

  /**
   * Returns whether it finished, and so proved that the cell's array is optimal.
   *
   * @param budget its steps are those of each question
   */
  public boolean settle(
      Runner runner, IntSupplier cores, Search.Budget budget, Runnable afterRound) {
    while (!progress.isOptimal()) {
      if (wanted != progress.rows() + 1) {
        wanted = Math.toIntExact(progress.rows() + 1);
        steps = 0;
        open.clear();
        open.add(Subtree.WHOLE);
      }
      if (open.isEmpty()
          || steps >= budget.steps()
          || System.currentTimeMillis() >= budget.deadline()) {
        return open.isEmpty();
      }
      round(runner, TASKS_FOR_EACH_CORE * cores.getAsInt(), budget);
      afterRound.run();
    }
    return true;
  }

  private void round(Runner runner, int width, Search.Budget budget) {
    List<Subtree> parts = open.stream().limit(width).toList();
    long length =
        Math.min(
            Math.max(SHORTEST_TASK_STEPS, Math.min(LONGEST_TASK_STEPS, steps / width / 2)),
            Counting.ceilDiv(budget.steps() - steps, parts.size()));
    List<long[]> answers = new ArrayList<>();
    runner.run(
        new Question(progress.counts(), progress.d(), wanted, parts, length, budget.deadline()),
        answers::add);
    parts.forEach(part -> open.remove());
    for (long[] answer : answers) {
      LongBuffer in = LongBuffer.wrap(answer);
      long[] rows = new long[(int) in.get()];
      in.get(rows);
      steps += in.hasRemaining() ? length : 1;
      while (in.hasRemaining()) {
        open.push(Subtree.read(in));
      }
      if (rows.length > progress.rows()) {
        progress.replace(rows);
      }
    }
  }

  /** A task returns how many rows it found, those rows, and the parts that it left. */
  private record Question(
      Composition counts, int d, int rows, List<Subtree> parts, long steps, long deadline)
      implements Job<long[]> {
    @Override
    public String name() {
      return "look for " + rows + " rows";
    }

    @Override
    public long tasks() {
      return parts.size();
    }

    @Override
    public double seconds() {
      return (double) (tasks() * steps) / 1000;
    }

    @Override
    public long[] run(long task) {
      SubtreeCursor walk =
          new SubtreeCursor(
              parts.get((int) task), new Effort(steps * Effort.TICKS_PER_STEP, deadline));
      long[] found = new ExactTree(counts, d, rows, walk).find().orElse(new long[0]);
      LongStream.Builder out = LongStream.builder().add(found.length);
      Arrays.stream(found).forEach(out);
      walk.rest().forEach(part -> part.write(out));
      return out.build().toArray();
    }
  }
}

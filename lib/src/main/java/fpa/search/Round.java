package fpa.search;

import fpa.core.Job;
import fpa.search.orbit.Explorer;
import fpa.search.task.Candidate;
import fpa.search.task.Cell;
import fpa.search.task.Effort;
import java.io.Serializable;
import java.util.List;
import java.util.stream.LongStream;

/** Tasks that run side by side. Each returns the candidates that it added to those it was given. */
record Round(long number, List<Task> list, long deadline) implements Job<long[]> {
  /**
   * A cell and a seed.
   *
   * @param ticks its length, unless {@code millis} ends it first
   */
  record Task(
      Cell cell,
      List<int[]> named,
      List<Candidate> known,
      long seed,
      long ticks,
      long longest,
      long millis)
      implements Serializable {}

  @Override
  public String name() {
    return "search, round " + (number + 1);
  }

  @Override
  public long tasks() {
    return list.size();
  }

  @Override
  public double seconds() {
    return list.size();
  }

  @Override
  public long resultBytes() {
    return 1 << 18;
  }

  @Override
  public long[] run(long index) {
    Task task = list.get((int) index);
    long end =
        deadline == Effort.NO_DEADLINE
            ? deadline
            : Math.min(deadline, System.currentTimeMillis() + task.millis());
    List<Candidate> found =
        new Explorer(
                task.cell(),
                task.named(),
                task.known(),
                task.seed(),
                task.longest(),
                new Effort(task.ticks(), end))
            .run();
    LongStream.Builder out = LongStream.builder();
    Candidate.write(
        found.stream().filter(candidate -> !task.known().contains(candidate)).toList(), out);
    return out.build().toArray();
  }
}

package fpa.spark;

import static java.util.Objects.requireNonNull;

import fpa.core.Job;
import fpa.core.Runner;
import fpa.storage.PartFolder;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;

/**
 * Has tasks write files into a folder. Each returns the sizes of its own, and the driver checks the
 * files against them.
 */
final class PartWriter implements Job<long[]> {
  /** Numbered parts, each of some files. */
  interface Parts extends Serializable {
    String name();

    int count();

    /** What tells them from those of another job, for a checkpoint. */
    String identity();

    double seconds();

    List<String> files(int part);

    /** Returns the size of each file, and then any other numbers. */
    long[] write(int part, PartFolder folder) throws IOException;
  }

  private final Parts parts;
  private final PartFolder folder;

  /** Those to write, which are all unless some are written again. */
  private final int[] numbers;

  private PartWriter(Parts parts, PartFolder folder, int[] numbers) {
    this.parts = parts;
    this.folder = folder;
    this.numbers = numbers;
  }

  /**
   * Writes all parts, and gives what each returned.
   *
   * @param resuming may give the results of an earlier run
   * @param fresh runs every task
   */
  static long[][] write(Parts parts, PartFolder folder, Runner resuming, Runner fresh)
      throws IOException {
    long[][] results = new long[parts.count()][];
    folder.begin();
    int[] lost =
        new PartWriter(parts, folder, IntStream.range(0, results.length).toArray())
            .runAndFindLost(resuming, results);
    // Parts that a checkpoint recorded may have been moved since. Their new results stay out of it.
    if (lost.length > 0) {
      lost = new PartWriter(parts, folder, lost).runAndFindLost(fresh, results);
    }
    if (lost.length > 0) {
      throw new IllegalStateException(
          "cannot write "
              + folder.name()
              + ": the driver does not find "
              + String.join(", ", parts.files(lost[0]))
              + " as its task wrote it");
    }
    return results;
  }

  private int[] runAndFindLost(Runner runner, long[][] results) throws IOException {
    PrimitiveIterator.OfInt next = Arrays.stream(numbers).iterator();
    runner.run(this, result -> results[next.nextInt()] = result);
    IntStream.Builder lost = IntStream.builder();
    for (int part : numbers) {
      List<String> files = parts.files(part);
      boolean held = true;
      for (int i = 0; i < files.size(); i++) {
        held &= folder.holds(files.get(i), results[part][i]);
      }
      if (!held) {
        lost.add(part);
      }
    }
    return lost.build().toArray();
  }

  @Override
  public String name() {
    return parts.name();
  }

  @Override
  public long tasks() {
    return numbers.length;
  }

  @Override
  public String cut() {
    return tasks() + " parts of " + parts.identity();
  }

  @Override
  public double seconds() {
    return parts.seconds() * numbers.length / parts.count();
  }

  @Override
  public long[] run(long task) {
    try {
      return parts.write(numbers[(int) task], folder);
    } catch (IOException e) {
      throw failure(folder, e);
    } catch (UncheckedIOException e) {
      throw failure(folder, requireNonNull(e.getCause()));
    }
  }

  static IllegalStateException failure(PartFolder folder, IOException e) {
    return new IllegalStateException("cannot write " + folder.name() + ": " + e.getMessage(), e);
  }
}

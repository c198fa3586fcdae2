package fpa.array;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.RefutedException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Rows of integers of one length that a user gave, and what to call them. Nothing is checked yet.
 */
@Internal
public record UserMatrix(String name, int[][] rows) implements Serializable {
  /** The most entries, since a table is held in memory. */
  public static final int MAX_ENTRIES = 1 << 25;

  private static final double MAX_CHECK_STEPS = 2e10;

  public int height() {
    return rows.length;
  }

  public int width() {
    return rows[0].length;
  }

  public UserMatrix transposed() {
    return new UserMatrix(
        name,
        IntStream.range(0, width())
            .mapToObj(j -> Arrays.stream(rows).mapToInt(row -> row[j]).toArray())
            .toArray(int[][]::new));
  }

  /** The distinct entries, increasing. */
  public int[] labels() {
    return Arrays.stream(rows).flatMapToInt(Arrays::stream).distinct().sorted().toArray();
  }

  /** The table with its labels replaced by 0, 1, 2, … in increasing order. */
  public UserMatrix relabelled() {
    int[] labels = labels();
    return new UserMatrix(
        name,
        Arrays.stream(rows)
            .map(
                row ->
                    Arrays.stream(row).map(label -> Arrays.binarySearch(labels, label)).toArray())
            .toArray(int[][]::new));
  }

  /** Refuses the table as something, with the reason. */
  public RefutedException isNot(String what, String reason) {
    return new RefutedException(name + " is not " + what + ": " + reason);
  }

  /** Refuses a check of so many pairs, each of so many entries, if it would take over a minute. */
  public void requireCheckable(int items, long entries) {
    if ((double) items * items / 2 * entries > MAX_CHECK_STEPS) {
      throw new InputException("checking " + name + " is past the limit of 2*10^10 steps");
    }
  }
}

package fpa.distance.kernel;

import fpa.array.RowBlock;
import fpa.core.Internal;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Some rows of an array, in the array's order.
 *
 * @param numbers the number of each, or none if they run on from {@code start}
 */
@Internal
public record NumberedRows(RowBlock block, long start, long[] numbers) implements Serializable {
  private static final long[] CONSECUTIVE = new long[0];

  public NumberedRows(RowBlock block, long start) {
    this(block, start, CONSECUTIVE);
  }

  public int count() {
    return block.rows();
  }

  public long number(int row) {
    return numbers.length == 0 ? start + row : numbers[row];
  }

  /** How many have a number up to this. */
  int upTo(long number) {
    if (numbers.length == 0) {
      return number < start ? 0 : (int) Math.min(count() - 1L, number - start) + 1;
    }
    int found = Arrays.binarySearch(numbers, number);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Up to so many rows, from the given one. */
  NumberedRows slice(int from, int count) {
    return count >= count()
        ? this
        : new NumberedRows(
            block.slice(from, count),
            start + from,
            numbers.length == 0
                ? numbers
                : Arrays.copyOfRange(numbers, from, Math.min(count(), from + count)));
  }

  /** One of so many slices of about equal size. */
  public NumberedRows part(int index, int parts) {
    int from = (int) ((long) count() * index / parts);
    return slice(from, (int) ((long) count() * (index + 1) / parts) - from);
  }

  /** The rows at indices[from…to − 1], which increase. */
  public NumberedRows select(int[] indices, int from, int to) {
    long[] selected = new long[to - from];
    Arrays.setAll(selected, i -> number(indices[from + i]));
    return new NumberedRows(block.select(indices, from, to), 0, selected);
  }
}

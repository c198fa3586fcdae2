package fpa.array;

import fpa.core.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Locates words of one composition by extending their prefixes, and gives up on a prefix that has
 * missed too often or that starts no row. With the syndrome as its state, this walks a code's
 * trellis.
 */
@Internal
public final class PrefixLocator implements RowLocator {
  /** The state of a longer prefix, or a negative number if no row starts so. */
  public interface Step {
    long after(long state, int place, int symbol);
  }

  private final int[] counts;
  private final long start;
  private final Step step;
  private final ToLongFunction<int[]> index;

  /**
   * For rows whose prefixes have states.
   *
   * @param start the state of the empty prefix
   * @param index that of a word which has passed every step, or a negative number if it is no row
   */
  public PrefixLocator(int[] counts, long start, Step step, ToLongFunction<int[]> index) {
    this.counts = counts;
    this.start = start;
    this.step = step;
    this.index = index;
  }

  /** For rows that may start in any way. */
  public PrefixLocator(int[] counts, ToLongFunction<int[]> index) {
    this(counts, 0, (state, place, symbol) -> 0, index);
  }

  @Override
  public List<Located> within(long[] masks, int radius) {
    List<Located> found = new ArrayList<>();
    extend(masks, new int[masks.length], counts.clone(), 0, start, radius, found);
    return found;
  }

  private void extend(
      long[] masks, int[] row, int[] left, int place, long state, int spare, List<Located> found) {
    if (place == row.length) {
      long number = index.applyAsLong(row);
      if (number >= 0 && number < MAX_INDEX) {
        found.add(new Located(number, row.clone()));
      }
      return;
    }
    for (int symbol = 0; symbol < left.length; symbol++) {
      int rest = spare - (int) (~masks[place] >>> symbol & 1);
      long next = rest < 0 || left[symbol] == 0 ? -1 : step.after(state, place, symbol);
      if (next >= 0) {
        row[place] = symbol;
        left[symbol]--;
        extend(masks, row, left, place + 1, next, rest, found);
        left[symbol]++;
      }
    }
  }
}

package fpa.array;

import fpa.core.Counting;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds the rows of an array that are near a received word, without going through all of them. The
 * word has a mask of symbols for each place, and a row misses where its symbol is not in the mask.
 * A locator builds its tables when it is first asked, and any thread may ask.
 */
@Internal
public interface RowLocator {
  /** The most symbols that a mask holds. */
  int MAX_SYMBOLS = Long.SIZE;

  /** Rows past this index cannot be read, and are never found. */
  long MAX_INDEX = 1L << 62;

  /** A row and its index. */
  record Located(long index, int[] row) {}

  /** Each row that misses at most so many places, once. */
  List<Located> within(long[] masks, int radius);

  static int misses(long[] masks, int[] row) {
    int misses = 0;
    for (int place = 0; place < row.length; place++) {
      misses += (int) (~masks[place] >>> row[place]) & 1;
    }
    return misses;
  }

  /** The places that allow several symbols. */
  static int erasures(long[] masks) {
    int erasures = 0;
    for (long mask : masks) {
      erasures += Long.bitCount(mask) > 1 ? 1 : 0;
    }
    return erasures;
  }

  /** The same for the first rows alone. */
  default RowLocator below(BigInteger rows) {
    long limit = Math.min(MAX_INDEX, Counting.saturated(rows));
    return (masks, radius) ->
        within(masks, radius).stream().filter(each -> each.index() < limit).toList();
  }

  /** The same for rows that all end alike, after so many places. */
  default RowLocator followedBy(int length, IntUnaryOperator symbolAt) {
    return (masks, radius) -> {
      int[] end = IntStream.range(length, masks.length).map(symbolAt).toArray();
      int left = radius - misses(Arrays.copyOfRange(masks, length, masks.length), end);
      return left < 0
          ? List.of()
          : within(Arrays.copyOf(masks, length), left).stream()
              .map(
                  each ->
                      new Located(
                          each.index(),
                          IntStream.concat(Arrays.stream(each.row()), Arrays.stream(end))
                              .toArray()))
              .toList();
    };
  }
}

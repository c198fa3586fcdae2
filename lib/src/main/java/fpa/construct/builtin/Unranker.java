package fpa.construct.builtin;

import fpa.array.PrefixLocator;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.core.Counting;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The arrangements of a multiset, by their rank in lexicographic order. */
final class Unranker implements RowReader {
  private final int[] sorted;
  private final int symbols;
  private final int[] word;
  private long rank;

  Unranker(int[] counts) {
    symbols = counts.length;
    sorted =
        IntStream.range(0, symbols)
            .flatMap(symbol -> IntStream.range(0, counts[symbol]).map(i -> symbol))
            .toArray();
    word = sorted.clone();
  }

  @Override
  public void read(long index, int[] row) {
    if (index == rank + 1) {
      advance();
    } else if (index != rank) {
      unrank(BigInteger.valueOf(index));
    }
    rank = index;
    System.arraycopy(word, 0, row, 0, word.length);
  }

  /** The same for a rank that need not fit in a long. */
  void unrank(BigInteger index, int[] row) {
    if (index.bitLength() < Long.SIZE - 1 && index.longValue() == rank + 2) {
      read(rank + 1, row);
    }
    if (index.bitLength() < Long.SIZE) {
      read(index.longValue(), row);
    } else {
      unrank(index);
      rank = Long.MIN_VALUE;
      System.arraycopy(word, 0, row, 0, word.length);
    }
  }

  /** Raises the last place that can rise by the least amount, and sorts what follows it. */
  private void advance() {
    int rising = word.length - 2;
    while (word[rising] >= word[rising + 1]) {
      rising--;
    }
    int larger = word.length - 1;
    while (word[larger] <= word[rising]) {
      larger--;
    }
    swap(rising, larger);
    for (int i = rising + 1, j = word.length - 1; i < j; i++, j--) {
      swap(i, j);
    }
  }

  private void swap(int i, int j) {
    int symbol = word[i];
    word[i] = word[j];
    word[j] = symbol;
  }

  /** Only the shortest tail with more arrangements than the rank differs from the sorted word. */
  private void unrank(BigInteger rest) {
    System.arraycopy(sorted, 0, word, 0, word.length);
    int[] left = new int[symbols];
    BigInteger arrangements = BigInteger.ONE;
    int start = word.length;
    while (arrangements.compareTo(rest) <= 0) {
      start--;
      arrangements = scale(arrangements, word.length - start, ++left[sorted[start]]);
    }
    for (int place = start; place < word.length; place++) {
      int symbol = sorted[start];
      BigInteger starting = scale(arrangements, left[symbol], word.length - place);
      while (starting.compareTo(rest) <= 0) {
        rest = rest.subtract(starting);
        starting = scale(arrangements, left[++symbol], word.length - place);
      }
      word[place] = symbol;
      left[symbol]--;
      arrangements = starting;
    }
  }

  private static BigInteger scale(BigInteger value, int numerator, int denominator) {
    return value.multiply(BigInteger.valueOf(numerator)).divide(BigInteger.valueOf(denominator));
  }

  /**
   * The index of a row: at each place, the arrangements of the rest that start with a smaller
   * symbol.
   */
  static BigInteger indexOf(int[] counts, int[] row) {
    int[] left = counts.clone();
    BigInteger arrangements = Counting.multinomial(counts);
    BigInteger index = BigInteger.ZERO;
    for (int place = 0; place < row.length; place++) {
      BigInteger places = BigInteger.valueOf((long) row.length - place);
      index =
          index.add(
              arrangements
                  .multiply(BigInteger.valueOf(Arrays.stream(left, 0, row[place]).sum()))
                  .divide(places));
      arrangements = arrangements.multiply(BigInteger.valueOf(left[row[place]]--)).divide(places);
    }
    return index;
  }

  static RowLocator locator(int[] counts) {
    return new PrefixLocator(counts, row -> Counting.saturated(indexOf(counts, row)));
  }
}

package fpa.code.sums;

import fpa.array.PrefixLocator;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Numbers the words of a composition in the first largest of some classes, in lexicographic order.
 * A word's class is a sum of one term for each place.
 */
@Internal
public final class LargestClass implements RowReader {
  /** The most counts in the table that numbers the words, which is 64 MiB. */
  private static final int MAX_COUNTS = 1 << 23;

  private final int radix;
  private final int[][] terms;
  private final int[] composition;

  /** Compositions are numbers in mixed radix, and this is the unit of each symbol. */
  private final int[] units;

  /** For each composition, how many of its words at the last places have each class. */
  private final long[][] counts;

  private final int largest;

  /**
   * Counts the words of every class.
   *
   * @param radix the base in which classes add digit by digit
   * @param terms what each symbol adds at each place
   */
  public LargestClass(int[] composition, int classes, int radix, int[][] terms) {
    this.composition = composition;
    this.radix = radix;
    this.terms = terms;
    units = new int[composition.length + 1];
    units[0] = 1;
    for (int symbol = 0; symbol < composition.length; symbol++) {
      units[symbol + 1] = units[symbol] * (composition[symbol] + 1);
    }
    counts = new long[units[composition.length]][classes];
    counts[0][0] = 1;
    int[] lengths =
        IntStream.range(0, counts.length)
            .map(
                left ->
                    IntStream.range(0, composition.length)
                        .map(symbol -> copies(left, symbol))
                        .sum())
            .toArray();
    for (int place = terms.length - 1; place >= 0; place--) {
      for (int symbol = 0; symbol < composition.length; symbol++) {
        int term = terms[place][symbol];
        int[] before = IntStream.range(0, classes).map(sum -> minus(sum, term)).toArray();
        for (int left = 1; left < counts.length; left++) {
          if (lengths[left] == terms.length - place && copies(left, symbol) > 0) {
            long[] shorter = counts[left - units[symbol]];
            for (int sum = 0; sum < classes; sum++) {
              counts[left][sum] += shorter[before[sum]];
            }
          }
        }
      }
    }
    long[] all = counts[counts.length - 1];
    largest = IntStream.range(0, classes).reduce((a, b) -> all[b] > all[a] ? b : a).orElseThrow();
  }

  public static boolean fits(int[] composition, BigInteger classes) {
    return Arrays.stream(composition)
                .mapToDouble(count -> count + 1)
                .reduce(classes.doubleValue(), (a, b) -> a * b)
            <= MAX_COUNTS
        && Counting.multinomial(composition).bitLength() < Long.SIZE;
  }

  public static void requireFit(int[] composition, BigInteger classes) {
    if (!fits(composition, classes)) {
      throw new InputException(
          "numbering the rows is past the limit of "
              + MAX_COUNTS
              + " counts, one for each subcomposition and each of "
              + classes
              + " classes, and of 2^63 words");
    }
  }

  public long size() {
    return counts[counts.length - 1][largest];
  }

  private int copies(int left, int symbol) {
    return left / units[symbol] % (composition[symbol] + 1);
  }

  private int minus(int a, int b) {
    if (radix == 2 || b == 0) {
      return a ^ b;
    }
    return Math.floorMod(a - b, radix) + radix * minus(a / radix, b / radix);
  }

  @Override
  public void read(long rank, int[] row) {
    int left = counts.length - 1;
    int sum = largest;
    for (int place = 0; place < row.length; place++) {
      for (int symbol = 0; ; symbol++) {
        int rest = minus(sum, terms[place][symbol]);
        long starting = copies(left, symbol) == 0 ? 0 : counts[left - units[symbol]][rest];
        if (rank < starting) {
          row[place] = symbol;
          left -= units[symbol];
          sum = rest;
          break;
        }
        rank -= starting;
      }
    }
  }

  /** A prefix's state is the composition and the class that the rest must have. */
  private RowLocator locator() {
    return new PrefixLocator(
        composition,
        (long) (counts.length - 1) << Integer.SIZE | largest,
        (state, place, symbol) -> {
          int left = (int) (state >>> Integer.SIZE) - units[symbol];
          int rest = minus((int) state, terms[place][symbol]);
          return counts[left][rest] == 0 ? -1 : (long) left << Integer.SIZE | rest;
        },
        this::rank);
  }

  private long rank(int[] row) {
    long rank = 0;
    for (int place = 0, left = counts.length - 1, sum = largest; place < row.length; place++) {
      for (int symbol = 0; symbol < row[place]; symbol++) {
        rank +=
            copies(left, symbol) == 0
                ? 0
                : counts[left - units[symbol]][minus(sum, terms[place][symbol])];
      }
      left -= units[row[place]];
      sum = minus(sum, terms[place][row[place]]);
    }
    return rank;
  }

  /** The locator of a class that is counted when it is first asked. */
  public static RowLocator locator(Supplier<LargestClass> largest) {
    return (masks, radius) -> largest.get().locator().within(masks, radius);
  }
}

package fpa.bound;

import fpa.array.Composition;
import fpa.core.Counting;
import fpa.core.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of a table. */
@Internal
public enum Family {
  /** Equal counts. */
  EQUAL,
  /** Two symbols, with a weight from 2 to n/2 and an even distance. */
  WEIGHT,
  /** Any falling counts. */
  COMPOSITION;

  /** The most cells of a table of the last two, with those of the shorter rows that it draws on. */
  public static final int MAX_CELLS = 2_000_000;

  /**
   * The falling counts of a length with so many symbols: by the number of symbols, and then the
   * largest first.
   */
  public static List<Composition> falling(int n, int fewest, int most) {
    List<Composition> all = new ArrayList<>();
    for (int m = fewest; m <= Math.min(n, most); m++) {
      fill(new int[m], 0, n, all);
    }
    return all;
  }

  private static void fill(int[] counts, int symbol, int left, List<Composition> all) {
    int later = counts.length - symbol - 1;
    if (later < 0) {
      all.add(Composition.of(counts));
      return;
    }
    for (int count = Math.min(left - later, symbol == 0 ? left : counts[symbol - 1]);
        count * (later + 1) >= left;
        count--) {
      counts[symbol] = count;
      fill(counts, symbol + 1, left - count, all);
    }
  }

  /**
   * Those of one length.
   *
   * @param symbols their number, or 0 for any from 2; only the last family looks at it
   */
  public List<Composition> ofLength(int n, int symbols) {
    return switch (this) {
      case EQUAL -> Composition.equalOfLength(n);
      case WEIGHT ->
          IntStream.rangeClosed(2, n / 2)
              .mapToObj(weight -> Composition.ofWeight(n, weight))
              .toList();
      case COMPOSITION -> falling(n, Math.max(2, symbols), symbols == 0 ? n : symbols);
    };
  }

  public IntStream distances(Composition counts) {
    return IntStream.rangeClosed(2, counts.n()).filter(d -> this != WEIGHT || d % 2 == 0);
  }

  /** The cells that a table up to a length draws on, counted without listing them. */
  public double cells(int longest, int symbols, int maxWeight) {
    if (this != COMPOSITION) {
      return IntStream.rangeClosed(2, longest)
          .mapToLong(
              n ->
                  this == EQUAL
                      ? Counting.divisors(n).length * (n - 1L)
                      : (long) (Math.min(n / 2, maxWeight) - 1) * (n / 2))
          .sum();
    }
    // The partitions into at most m parts are as many as those with parts of at most m.
    double[] partitions = new double[longest + 1];
    partitions[0] = 1;
    for (int part = 1; part <= (symbols == 0 ? longest : Math.min(symbols, longest)); part++) {
      for (int n = part; n <= longest; n++) {
        partitions[n] += partitions[n - part];
      }
    }
    return IntStream.rangeClosed(2, longest).mapToDouble(n -> (partitions[n] - 1) * (n - 1)).sum();
  }
}

package fpa.array;

import fpa.core.Counting;
import fpa.core.Internal;
import fpa.core.Lazy;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Listed rows, hashed by their symbols on each of k sets of places. A row that misses r places of a
 * word with s erasures agrees with it on all of one set, if k &gt; r + s.
 */
@Internal
public final class RowIndex implements RowLocator {
  private static final int MAX_ENTRIES = 1 << 28;

  private final int n;
  private final int rows;
  private final Lazy<byte[]> symbols;
  private final Map<Integer, Chains[]> byCount = new ConcurrentHashMap<>();

  /**
   * For one set, the last row of each hash, and before each row the next of its hash; both from 1.
   */
  private record Chains(int[] last, int[] before) {}

  /** The symbols come row by row. */
  public RowIndex(int n, int rows, Lazy.Maker<byte[]> symbols) {
    this.n = n;
    this.rows = rows;
    this.symbols = new Lazy<>(symbols);
  }

  public static boolean fits(int n, BigInteger rows) {
    return Counting.saturated(rows) <= MAX_ENTRIES / n;
  }

  /** That of rows which are few enough to hold. */
  public static Optional<RowLocator> of(int n, BigInteger size, Lazy.Maker<RowReader> readers) {
    if (!fits(n, size)) {
      return Optional.empty();
    }
    int rows = size.intValueExact();
    return Optional.of(
        new RowIndex(
            n,
            rows,
            () -> {
              byte[] all = new byte[rows * n];
              RowReader reader = readers.get();
              int[] row = new int[n];
              for (int index = 0; index < rows; index++) {
                reader.read(index, row);
                for (int place = 0; place < n; place++) {
                  all[index * n + place] = (byte) row[place];
                }
              }
              return all;
            }));
  }

  @Override
  public List<Located> within(long[] masks, int radius) {
    byte[] all = symbols.get();
    NavigableSet<Integer> found = new TreeSet<>();
    searcher(radius, RowLocator.erasures(masks)).search(masks, found::add);
    return found.stream()
        .map(
            index ->
                new Located(
                    index, IntStream.range(0, n).map(place -> all[index * n + place]).toArray()))
        .toList();
  }

  /** Gives the number of each row within one radius, perhaps more than once. */
  public interface Searcher {
    void search(long[] masks, IntConsumer found);
  }

  /** For many words with so many erasures. */
  public Searcher searcher(int radius, int erasures) {
    byte[] all = symbols.get();
    if (radius + erasures >= n) {
      return (masks, found) ->
          IntStream.range(0, rows).filter(row -> isWithin(all, row, masks, radius)).forEach(found);
    }
    // Powers of two keep the tables few.
    int count = Math.min(n, Integer.highestOneBit(2 * (radius + erasures) + 1));
    Chains[] sets =
        byCount.computeIfAbsent(
            count,
            unused ->
                IntStream.range(0, count)
                    .mapToObj(set -> chains(all, set, count))
                    .toArray(Chains[]::new));
    return (masks, found) -> {
      for (int set = 0; set < count; set++) {
        long hash = 0;
        boolean sure = true;
        for (int place = set; place < n && sure; place += count) {
          sure = Long.bitCount(masks[place]) == 1;
          hash = mix(hash, Long.numberOfTrailingZeros(masks[place]));
        }
        for (int row = sure ? sets[set].last[slot(hash)] : 0;
            row > 0;
            row = sets[set].before[row - 1]) {
          if (isWithin(all, row - 1, masks, radius)) {
            found.accept(row - 1);
          }
        }
      }
    };
  }

  private Chains chains(byte[] all, int set, int count) {
    Chains chains = new Chains(new int[rows], new int[rows]);
    for (int row = 0; row < rows; row++) {
      long hash = 0;
      for (int place = set; place < n; place += count) {
        hash = mix(hash, all[row * n + place]);
      }
      chains.before[row] = chains.last[slot(hash)];
      chains.last[slot(hash)] = row + 1;
    }
    return chains;
  }

  private static long mix(long hash, int symbol) {
    return (hash + symbol + 1) * 0x9E3779B97F4A7C15L;
  }

  private int slot(long hash) {
    return (int) (((hash >>> Integer.SIZE) * rows) >>> Integer.SIZE);
  }

  private boolean isWithin(byte[] all, int row, long[] masks, int radius) {
    for (int place = 0, at = row * n; place < n && radius >= 0; place++) {
      radius -= (int) (~masks[place] >>> all[at + place]) & 1;
    }
    return radius >= 0;
  }
}

package fpa.search.orbit;

import fpa.group.Permutations;
import fpa.group.WordPacking;
import fpa.search.task.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Local search on the rows themselves, for the few that there are near d = n. The cost is the sum,
 * over all pairs, of their agreements beyond n − d. A move takes a row with such a pair, and swaps
 * the two entries that lower the cost most. If every swap raises it, the move is seldom made. At
 * cost 0 a random row is added.
 */
final class RowSearch {
  /** With more rows, groups do better. */
  static final int MAX_ROWS = 255;

  /** A move that raises the cost by k is made once in some such number to the power k. */
  private static final int LEAST_UPHILL_ODDS = 12;

  private static final int WORDS = (MAX_ROWS + 1) / Long.SIZE;

  private final WordPacking words;
  private final int n;
  private final int m;
  private final int allowed;
  private final SplittableRandom random;
  private final Effort effort;
  private final List<int[]> rows = new ArrayList<>();

  /** For each place and symbol, a bit for each row that holds it there. */
  private final long[] holders;

  private final int[][] agreements = new int[MAX_ROWS + 1][MAX_ROWS + 1];
  private final int[] excess = new int[MAX_ROWS + 1];

  /**
   * The rows that agree with the moving one in at least allowed − 1, allowed, allowed + 1 and
   * allowed + 2 places.
   */
  private final long[] levels = new long[4 * WORDS];

  private int cost;

  RowSearch(WordPacking words, int d, long[] start, SplittableRandom random, Effort effort) {
    this.words = words;
    this.random = random;
    this.effort = effort;
    n = words.composition().n();
    m = words.composition().symbols();
    allowed = n - d;
    holders = new long[n * m * WORDS];

    for (int at = 0; at < start.length; at += words.width()) {
      int[] row = new int[n];
      words.unpack(start, at, row);
      add(row);
    }
    effort.spend(50_000);
  }

  /** The last array of cost 0, once it has so many rows or the effort reaches the mark. */
  long[] run(int target, long mark) {
    long[] best = new long[0];
    int uphillOdds = LEAST_UPHILL_ODDS << random.nextInt(3);
    while (true) {
      if (cost == 0) {
        best = words.packAll(rows);
        if (rows.size() >= Math.min(target, MAX_ROWS)) {
          return best;
        }
        add(Permutations.product(Permutations.random(n, random), words.composition().firstWord()));
      } else if (effort.before(mark)) {
        int row = random.nextInt(rows.size());
        while (excess[row] == 0) {
          row = random.nextInt(rows.size());
        }
        move(row, uphillOdds);
      } else {
        return best;
      }
    }
  }

  private void add(int[] row) {
    rows.add(row);
    for (int place = 0; place < n; place++) {
      change(rows.size() - 1, place, 1);
    }
    effort.spend(4L * n * rows.size());
  }

  /** Counts a row's entry in, or out. */
  private void change(int row, int place, int sign) {
    int at = (place * m + rows.get(row)[place]) * WORDS;
    holders[at + row / Long.SIZE] &= ~(1L << row);
    for (int w = 0; w < WORDS; w++) {
      for (long bits = holders[at + w]; bits != 0; bits &= bits - 1) {
        int other = w * Long.SIZE + Long.numberOfTrailingZeros(bits);
        int before = agreements[row][other];
        agreements[row][other] = before + sign;
        agreements[other][row] = before + sign;
        int more = Math.max(before, before + sign) > allowed ? sign : 0;
        excess[row] += more;
        excess[other] += more;
        cost += more;
      }
    }
    holders[at + row / Long.SIZE] |= sign > 0 ? 1L << row : 0;
  }

  private void move(int row, int uphillOdds) {
    int used = (rows.size() - 1) / Long.SIZE + 1;
    Arrays.fill(levels, 0);
    for (int other = 0; other < rows.size(); other++) {
      for (int level = other == row ? -1 : Math.min(3, agreements[row][other] - allowed + 1);
          level >= 0;
          level--) {
        levels[other / Long.SIZE * 4 + level] |= 1L << other;
      }
    }
    int[] entries = rows.get(row);
    long best = Long.MAX_VALUE;
    int tried = 0;

    for (int i = 0; i < n; i++) {
      long offending = 0;
      for (int w = 0; w < used; w++) {
        offending |= holders[(i * m + entries[i]) * WORDS + w] & levels[4 * w + 2];
      }
      for (int j = 0; offending != 0 && j < n; j++) {
        if (entries[i] != entries[j]) {
          int rise = rise(i, entries[i], j, entries[j], used);
          tried++;
          if (rise <= best >> 32) {
            best =
                Math.min(
                    best,
                    ((long) rise << 32) | ((long) random.nextInt(1 << 16) << 16) | (i * n + j));
          }
        }
      }
    }
    effort.spend(100 + 3L * rows.size() + 3L * n + tried * (1 + 3L * used));
    if (best != Long.MAX_VALUE
        && random.nextDouble() * StrictMath.pow(uphillOdds, (double) (best >> 32)) < 1) {
      swap(row, (int) (best & 0xFFFF) / n, (int) (best & 0xFFFF) % n);
    }
  }

  /** The change in cost if a at place i and b at place j change places. */
  private int rise(int i, int a, int j, int b, int used) {
    int rise = 0;
    for (int w = 0; w < used; w++) {
      long loseI = holders[(i * m + a) * WORDS + w];
      long gainI = holders[(i * m + b) * WORDS + w];
      long loseJ = holders[(j * m + b) * WORDS + w];
      long gainJ = holders[(j * m + a) * WORDS + w];
      rise +=
          Long.bitCount(gainI & gainJ & levels[4 * w])
              + Long.bitCount(((gainI & ~loseJ) | (gainJ & ~loseI)) & levels[4 * w + 1])
              - Long.bitCount(((loseI & ~gainJ) | (loseJ & ~gainI)) & levels[4 * w + 2])
              - Long.bitCount(loseI & loseJ & levels[4 * w + 3]);
    }
    return rise;
  }

  private void swap(int row, int i, int j) {
    int[] entries = rows.get(row);
    change(row, i, -1);
    change(row, j, -1);
    int symbol = entries[i];
    entries[i] = entries[j];
    entries[j] = symbol;
    change(row, i, 1);
    change(row, j, 1);
  }
}

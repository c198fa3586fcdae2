package fpa.search.swap;

import fpa.core.Internal;
import fpa.group.Permutations;
import fpa.group.WordPacking;
import fpa.search.task.Effort;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Local search on the rows themselves, for the few that there are near d = n. The cost is the sum,
 * over all pairs, of their agreements beyond n − d. A move takes a row with such a pair, and swaps
 * the two entries that lower the cost most. If every swap raises it, the move is seldom made. At
 * cost 0 a random row is added.
 */
@Internal
public final class RowSearch {
  /** With more rows, groups do better. */
  public static final int MAX_ROWS = NearSwaps.MAX_ROWS - 1;

  /** A move that raises the cost by k is made once in some such number to the power k. */
  private static final int LEAST_UPHILL_ODDS = 12;

  private final WordPacking words;
  private final int n;

  private final int allowed;
  private final SplittableRandom random;
  private final Effort effort;
  private final List<int[]> rows = new ArrayList<>();

  private final NearSwaps swaps;

  private final int[][] agreements = new int[MAX_ROWS + 1][MAX_ROWS + 1];
  private final int[] excess = new int[MAX_ROWS + 1];

  private int cost;

  public RowSearch(WordPacking words, int d, long[] start, SplittableRandom random, Effort effort) {
    this.words = words;
    this.random = random;
    this.effort = effort;
    n = words.composition().n();

    allowed = n - d;
    swaps = new NearSwaps(n, words.composition().symbols());

    for (int at = 0; at < start.length; at += words.width()) {
      int[] row = new int[n];
      words.unpack(start, at, row);
      add(row);
    }
    effort.spend(50_000);
  }

  /** The last array of cost 0, once it has so many rows or the effort reaches the mark. */
  public long[] run(int target, long mark) {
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
    swaps.toggle(
        row,
        place,
        rows.get(row)[place],
        other -> {
          int before = agreements[row][other];
          agreements[row][other] = before + sign;
          agreements[other][row] = before + sign;
          int more = Math.max(before, before + sign) > allowed ? sign : 0;
          excess[row] += more;
          excess[other] += more;
          cost += more;
        });
  }

  private void move(int row, int uphillOdds) {
    swaps.clearRanks();
    for (int other = 0; other < rows.size(); other++) {
      if (other != row) {
        swaps.rank(other, agreements[row][other] - allowed);
      }
    }
    int pair = swaps.best(rows.get(row), rows.size(), place -> true, random);
    effort.spend(100 + 3L * rows.size() + swaps.takeTicks());
    if (pair != NearSwaps.NONE
        && random.nextDouble() * StrictMath.pow(uphillOdds, swaps.rise()) < 1) {
      swap(row, pair / n, pair % n);
    }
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

package fpa.search.orbit;

import fpa.distance.kernel.LaneCounter;
import fpa.group.OrbitWalk;
import fpa.group.WordPacking;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Which orbits of a pool come too close to each other. Two do exactly when some word of one is too
 * close to the other's representative, so the representatives are sliced into lanes once and an
 * orbit's row is computed when it is first wanted.
 */
final class Conflicts {
  private static final long CACHE_BYTES = 48L << 20;

  /** For so few orbits, comparing them one by one is quicker. */
  private static final int FEW = 24;

  private static final int QUERIES = 256;

  private final WordPacking words;
  private final int d;
  private final OrbitPool pool;
  private final OrbitWalk walk;
  private final Effort effort;
  private final LaneCounter counter = LaneCounter.of(true);
  private final int width;
  private final int columns;
  private final long[][] tiles;
  private final int[] offsets;
  private final long[] @Nullable [] rows;
  private final Deque<Integer> cached = new ArrayDeque<>();

  Conflicts(WordPacking words, int d, OrbitPool pool, OrbitWalk walk, Effort effort) {
    this.words = words;
    this.d = d;
    this.pool = pool;
    this.walk = walk;
    this.effort = effort;
    int n = words.shape().n();
    int lanes = 64 * counter.words();
    width = (pool.count() + 511) / 512 * 8;
    columns = (n + 7) & -8;
    offsets = new int[QUERIES * columns];
    rows = new long[pool.count()][];
    tiles =
        new long[(pool.count() + lanes - 1) / lanes]
            [(n * words.shape().symbols() + 1) * counter.words()];
    for (int orbit = 0; orbit < pool.count(); orbit++) {
      for (int place = 0; place < n; place++) {
        tiles[orbit / lanes][offset(pool.representatives(), orbit, place) + orbit % lanes / 64] |=
            1L << orbit;
      }
    }
    effort.spend(2L * n * pool.count() + 5000);
  }

  /** Entry 0 of a tile stays zero, for the padding columns. */
  private int offset(long[] list, int index, int place) {
    return (1 + place * words.shape().symbols() + words.symbol(list, index * words.width(), place))
        * counter.words();
  }

  /** The words in a row. */
  int width() {
    return width;
  }

  /** A bit for each orbit that cannot go with this one, itself included. */
  long[] row(int orbit) {
    long[] row = rows[orbit];
    if (row == null) {
      long[] members = walk.orbit(pool.representatives(), orbit * words.width());
      row = pool.count() <= FEW ? plainRow(members) : slicedRow(members);
      effort.spend(
          walk.takeTicks()
              + (long) members.length / words.width() * columns * (8 + width) / 10
              + 2L * width);
      if (8L * width * cached.size() > CACHE_BYTES) {
        rows[cached.remove()] = null;
      }
      cached.add(orbit);
      rows[orbit] = row;
    }
    return row;
  }

  long[] plainRow(long[] members) {
    long[] row = new long[width];
    for (int orbit = 0; orbit < pool.count(); orbit++) {
      long[] representatives = pool.representatives();
      int member = 0;
      while (member < members.length
          && words.distance(members, member, representatives, orbit * words.width()) >= d) {
        member += words.width();
      }
      row[orbit / 64] |= member < members.length ? 1L << orbit : 0;
    }
    return row;
  }

  long[] slicedRow(long[] members) {
    int n = words.shape().n();
    long[] row = new long[width];
    int count = members.length / words.width();
    for (int from = 0; from < count; from += QUERIES) {
      int queries = Math.min(QUERIES, count - from);
      for (int query = 0; query < queries; query++) {
        for (int place = 0; place < n; place++) {
          offsets[query * columns + place] = offset(members, from + query, place);
        }
      }
      for (int tile = 0; tile < tiles.length; tile++) {
        counter.markAll(
            tiles[tile], offsets, columns, queries, n - d + 1, row, tile * counter.words());
      }
    }
    return row;
  }
}

package fpa.distance.kernel;

import fpa.array.RowBlock;
import fpa.core.AlignedWords;
import java.util.Arrays;

/**
 * The layout that slices across rows. A tile of right rows becomes one bit vector for each column
 * and value, with a lane for each row. A left row selects one vector in each column, and the kernel
 * adds them in all lanes at once. Only lanes that could beat the closest pair are then measured.
 */
final class SlicedScan {
  /** The most vectors in a tile's table: 16 MiB at 512 lanes. */
  private static final int MAX_ENTRIES = 1 << 18;

  /**
   * The tables of many tiles are kept, up to this size, so that each band of left rows meets them
   * all.
   */
  private static final int KEPT_WORDS = 1 << 21;

  /** The offsets of a band stay in the second-level cache. */
  private static final int BAND_OFFSETS = 1 << 17;

  /** Only a long run has such buckets, and only there does unpacking on vectors repay compiling. */
  private static final int LARGE_BUCKET = 1024;

  private static final ThreadLocal<int[]> OFFSETS = ThreadLocal.withInitial(() -> new int[0]);

  private final PairScan scan;
  private final RowBlock left;
  private final RowBlock right;
  private final LaneCounter counter;
  private final int words;
  private final int lanes;
  private final long[] hits;
  private final long[] highPlanes;
  private Screen screen;
  private Columns columns;
  private boolean countsDifferences;

  /** The table of the tile at hand, which offsets point into, and then those that are kept. */
  private long[] tables = new long[0];

  private int tileWords;

  /** For each row of the band and each column, where its vector is. */
  private int[] offsets = new int[0];

  private long queries;
  private long falseHits;
  private boolean leaked;
  private int plannedFor = -1;

  SlicedScan(PairScan scan, LaneCounter counter) {
    this.scan = scan;
    this.left = scan.left().block();
    this.right = scan.right().block();
    this.counter = counter;
    this.words = counter.words();
    this.lanes = 64 * words;
    this.hits = new long[words];
    this.highPlanes = new long[LaneCounter.MAX_PLANES * words];
    this.screen = Screen.exact(left);
    this.columns = Columns.of(screen, left.bits(), words);
  }

  static double cycles(RowBlock left, RowBlock right, int lanes) {
    long entries = (long) left.n() * left.symbols();
    if (entries > MAX_ENTRIES) {
      return Double.POSITIVE_INFINITY;
    }
    double load = entries > 1 << 14 ? 6 : 1.5;
    double perTile = entries * lanes / 128.0 + left.rows() * (10 + load * left.n());
    return 4.0 * left.n() * (left.rows() + right.rows())
        + Math.ceil((double) right.rows() / lanes) * perTile;
  }

  void run() {
    if (scan.closest().distance > left.n()) {
      // One row against the block gives a first bound to screen with.
      scan.compare(0, 0, right.rows());
    }
    long most = Math.max((long) left.n() * left.symbols(), Screen.MAX_GROUPED_ENTRIES);
    int chunk = (int) Math.max(1, KEPT_WORDS / (most * words)) * lanes;
    for (int from = scan.firstPartner(0) / lanes * lanes; from < right.rows(); from += chunk) {
      scanChunk(from, Math.min(right.rows(), from + chunk));
    }
  }

  private void scanChunk(int from, int to) {
    int end = scan.leftRowsBefore(to);
    for (int first = 0, last; first < end; first = last) {
      boolean stale = replan() || first == 0;
      // A table too large for the cache is better read by many rows at a time.
      int band =
          Math.max(
              Math.max(64, BAND_OFFSETS / screen.paddedColumns()),
              screen.columns() * screen.values() / 8);
      last = Math.min(end, first + (queries == 0 && end > 4 * band ? band / 8 : band));
      if (scan.isSelf() && first == 0 && last == end) {
        scanBucket(from, to);
        return;
      }
      if (stale) {
        fillTables(from, to);
      }
      fillOffsets(left, first, last);
      for (int tile = Math.max(0, scan.firstPartner(first) - from) / lanes;
          from + tile * lanes < to;
          tile++) {
        System.arraycopy(
            tables,
            AlignedWords.START + (tile + 1) * tileWords,
            tables,
            AlignedWords.START,
            tileWords);
        int tileEnd = Math.min(to, from + (tile + 1) * lanes);
        scanTile(first, Math.min(last, scan.leftRowsBefore(tileEnd)), from + tile * lanes, tileEnd);
      }
    }
  }

  /** One band is compared with itself, so its offsets serve both sides and no table is kept. */
  private void scanBucket(int from, int to) {
    if (to < LARGE_BUCKET) {
      fillOffsets(left, 0, to);
    } else {
      counter.unpack(columns, left, 0, to, offsetsFor(to));
    }
    takeTables(0);
    for (int start = from; start < to; start += lanes) {
      int end = Math.min(to, start + lanes);
      fillTable(0, start, end);
      scanTile(0, end - 1, start, end);
    }
  }

  /** Chooses the screen for the closest pair so far, and says whether the tables must change. */
  private boolean replan() {
    int distance = scan.closest().distance;
    leaked |= screen.leaks(left, falseHits, queries);
    Screen next =
        leaked
            ? Screen.exact(left)
            : distance == plannedFor ? screen : Screen.cheapest(left, distance, lanes);
    plannedFor = distance;
    // The counter needs fewer planes for the smaller of the two thresholds.
    boolean differences = 2 * distance < next.columns();
    boolean changed = !next.equals(screen) || differences != countsDifferences;
    columns = next.equals(screen) ? columns : Columns.of(next, left.bits(), words);
    screen = next;
    countsDifferences = differences;
    return changed;
  }

  private void takeTables(int kept) {
    tileWords = (screen.columns() * screen.values() + 1) * words;
    tables = AlignedWords.take((kept + 1) * tileWords, true);
  }

  private void fillTables(int from, int to) {
    takeTables((to - from + lanes - 1) / lanes);
    for (int start = from, base = tileWords; start < to; start += lanes, base += tileWords) {
      int rows = Math.min(lanes, to - start);
      fillOffsets(right, start, start + rows);
      fillTable(base, 0, rows);
    }
  }

  /** The table of some rows of the offsets. Entry 0 stays zero, for the padding columns. */
  private void fillTable(int base, int from, int to) {
    int table = AlignedWords.START + base;
    Arrays.fill(tables, table, table + words, 0);
    Arrays.fill(tables, table + words, table + tileWords, countsDifferences ? -1 : 0);
    int padded = screen.paddedColumns();
    for (int lane = 0; lane < to - from; lane++) {
      flip(tables, base + lane / 64, offsets, (from + lane) * padded, screen.columns(), 1L << lane);
    }
  }

  private static void flip(
      long[] tables, int base, int[] offsets, int from, int columns, long bit) {
    for (int at = from; at < from + columns; at++) {
      tables[base + offsets[at]] ^= bit;
    }
  }

  private void fillOffsets(RowBlock block, int from, int to) {
    columns.unpack(block, from, to, offsetsFor(to - from));
  }

  private int[] offsetsFor(int rows) {
    if (OFFSETS.get().length < rows * screen.paddedColumns()) {
      OFFSETS.set(new int[rows * screen.paddedColumns()]);
    }
    offsets = OFFSETS.get();
    return offsets;
  }

  /**
   * Compares left rows first…end − 1, the first of the band, with the tile of right rows from…to −
   * 1.
   */
  private void scanTile(int first, int end, int from, int to) {
    Closest closest = scan.closest();
    int padded = screen.paddedColumns();
    queries += Math.max(0, end - first);
    int i = first;
    while (i < end) {
      // Up to the closest pair's first row a tie wins; after it only a smaller distance does.
      boolean tieWins = scan.left().number(i) <= closest.first;
      int stop =
          tieWins && scan.left().number(end - 1) > closest.first
              ? scan.left().upTo(closest.first)
              : end;
      int within = tieWins ? closest.distance : closest.distance - 1;
      if (within < 0) {
        return;
      }
      if (within >= screen.columns()) {
        scan.compare(i++, from, to);
        continue;
      }
      // Short calls, so that a newly compiled kernel takes over soon.
      stop = Math.min(stop, i + 1024);
      int threshold = countsDifferences ? within + 1 : screen.columns() - within;
      // Row i of a block compared with itself meets only the lanes after its own.
      int hidden = scan.isSelf() ? first + 1 - from : Integer.MIN_VALUE / 2;
      i =
          first
              + counter.skipMisses(
                  tables,
                  offsets,
                  padded,
                  i - first,
                  stop - first,
                  threshold,
                  countsDifferences,
                  hidden);
      i =
          first
              + counter.firstHit(
                  tables,
                  offsets,
                  padded,
                  i - first,
                  stop - first,
                  threshold,
                  countsDifferences,
                  highPlanes,
                  hits);
      if (i < stop) {
        measureHits(i++, from, to, within);
      }
    }
  }

  private void measureHits(int i, int from, int to, int within) {
    long number = scan.left().number(i);
    for (int w = 0; w < words; w++) {
      for (long hit = hits[w]; hit != 0; hit &= hit - 1) {
        int j = from + 64 * w + Long.numberOfTrailingZeros(hit);
        if (j < to && scan.right().number(j) > number) {
          int distance = left.distance(i, right, j);
          falseHits += distance > within ? 1 : 0;
          scan.offer(distance, i, j);
        }
      }
    }
  }
}

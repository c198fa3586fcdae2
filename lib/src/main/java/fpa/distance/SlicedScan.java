package fpa.distance;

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

  private final PairScan scan;
  private final LaneCounter counter;
  private final int words;
  private final long[] hits;
  private final long[] highPlanes;
  private Screen screen;
  private long[] table = new long[0];

  /** For each left row and column, where its vector is in the table. */
  private int[] offsets = new int[0];

  private boolean countsDifferences;
  private long queries;
  private long falseHits;

  SlicedScan(PairScan scan, LaneCounter counter) {
    this.scan = scan;
    this.counter = counter;
    this.words = counter.words();
    this.hits = new long[words];
    this.highPlanes = new long[LaneCounter.MAX_PLANES * words];
    this.screen = Screen.exact(scan.left());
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
    int rows = scan.right().rows();
    int lanes = 64 * words;
    // One row against the block gives a first bound to screen with.
    scan.compare(0, 0, rows);
    boolean leaked = false;
    int plannedFor = -1;
    for (int from = 0; from < rows && scan.leftRowsBefore(rows) > 1; from += lanes) {
      leaked |= screen.leaks(scan.left(), falseHits, queries);
      int distance = scan.closest().distance;
      if (leaked) {
        use(Screen.exact(scan.left()));
      } else if (distance != plannedFor) {
        use(Screen.cheapest(scan.left(), distance, lanes));
        plannedFor = distance;
      }
      int to = Math.min(rows, from + lanes);
      // The counter needs fewer planes for the smaller of the two thresholds.
      countsDifferences = 2 * distance < screen.columns();
      fillTable(from, to);
      scanTile(from, to);
    }
  }

  private void use(Screen next) {
    if (next.equals(screen) && table.length > 0) {
      return;
    }
    screen = next;
    RowBlock left = scan.left();
    table = AlignedWords.take((screen.columns() * screen.values() + 1) * words, words > 1);
    int padded = screen.paddedColumns();
    offsets = new int[left.rows() * padded];
    for (int i = 0; i < left.rows(); i++) {
      for (int column = 0; column < padded; column++) {
        offsets[i * padded + column] =
            column < screen.columns() ? offset(left, i, column) : AlignedWords.START;
      }
    }
  }

  /** Entry 0 of the table stays zero, for the padding columns. */
  private int offset(RowBlock block, int row, int column) {
    int value = block.field(row, column, screen.group() * block.bits());
    return AlignedWords.START + (1 + column * screen.values() + value) * words;
  }

  private void fillTable(int from, int to) {
    int first = AlignedWords.START + words;
    Arrays.fill(table, AlignedWords.START, first, 0);
    Arrays.fill(
        table,
        first,
        first + screen.columns() * screen.values() * words,
        countsDifferences ? -1 : 0);
    for (int lane = 0; lane < to - from; lane++) {
      for (int column = 0; column < screen.columns(); column++) {
        table[offset(scan.right(), from + lane, column) + (lane >>> 6)] ^= 1L << lane;
      }
    }
  }

  private void scanTile(int from, int to) {
    Closest closest = scan.closest();
    int end = scan.leftRowsBefore(to);
    queries += end;
    int i = 1;
    while (i < end) {
      // Up to the closest pair's first row a tie wins; after it only a smaller distance does.
      boolean tieWins = scan.leftStart() + i <= closest.first;
      int stop = tieWins ? (int) Math.min(end, closest.first - scan.leftStart() + 1) : end;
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
      i =
          counter.firstHit(
              table,
              offsets,
              screen.paddedColumns(),
              i,
              stop,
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
    for (int w = 0; w < words; w++) {
      for (long lanes = hits[w]; lanes != 0; lanes &= lanes - 1) {
        int j = from + 64 * w + Long.numberOfTrailingZeros(lanes);
        if (j >= scan.firstPartner(i) && j < to) {
          int distance = scan.left().distance(i, scan.right(), j);
          falseHits += distance > within ? 1 : 0;
          scan.offer(distance, i, j);
        }
      }
    }
  }
}

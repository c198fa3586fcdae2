package fpa.search.hole;

import fpa.distance.kernel.LaneCounter;
import fpa.distance.kernel.SymbolTiles;
import fpa.group.SplitGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;

/**
 * Collects the rows near a blank from the orbits of a large group. The verifier's kernel compares
 * the blank's outer images, on their closed places, with the inner images of the orbits' words.
 */
final class NearRowScan {
  private static final int QUERIES = 256;

  private final SplitGroup group;
  private final LaneCounter counter = LaneCounter.of(true);
  private final int n;
  private final SymbolTiles layout;

  /** The inner images, bit-sliced and as bytes. */
  private final List<long[]> tiles = new ArrayList<>();

  private final List<byte[]> images = new ArrayList<>();
  private long count;

  NearRowScan(SplitGroup group) {
    this.group = group;
    n = group.words().composition().n();
    layout = new SymbolTiles(counter, n, group.words().composition().symbols());
  }

  void add(int[] row) {
    int[] image = new int[n];
    for (int index = 0; index < group.innerCount(); index++) {
      int lane = (int) (count++ % layout.lanes());
      if (lane == 0) {
        tiles.add(layout.emptyTile());
        images.add(new byte[layout.lanes() * n]);
      }
      byte[] bytes = images.get(images.size() - 1);
      group.innerImage(index, row, image);
      layout.put(image, tiles.get(tiles.size() - 1), lane);
      for (int place = 0; place < n; place++) {
        bytes[lane * n + place] = (byte) image[place];
      }
    }
  }

  /**
   * The near rows among the rows that agree with the blank on at least so many closed places. It
   * ends early if the meter, which is told of the ticks spent, says so.
   *
   * @param outers the {@link SplitGroup#outerClasses} of the blank's symmetry
   */
  NearRows scan(Blank blank, int[] outers, int d, int least, LongPredicate meter) {
    NearRows nearRows = new NearRows();
    int columns = SymbolTiles.columns(blank.closed().length);
    int[] offsets = new int[QUERIES * columns];
    Blank[] moved = new Blank[QUERIES];
    long[] hits = new long[counter.words()];
    for (int first = 0; first < outers.length && !nearRows.isHopeless(); first += QUERIES) {
      int queries = Math.min(QUERIES, outers.length - first);
      for (int query = 0; query < queries; query++) {
        moved[query] = blank.moved(group.outer(outers[first + query]));
        for (int column = 0; column < blank.closed().length; column++) {
          int place = moved[query].closed()[column];
          offsets[query * columns + column] = layout.offset(place, moved[query].row()[place]);
        }
      }
      long met = 0;
      for (int tile = 0; tile < tiles.size(); tile++) {
        long[] table = tiles.get(tile);
        for (int query = 0;
            (query =
                    counter.firstHit(
                        table, offsets, columns, query, queries, least, false, hits, hits))
                < queries;
            query++) {
          met += take(moved[query], images.get(tile), hits, n - d + 1, nearRows);
        }
      }
      double ticks = queries * (10.0 * n + (double) count * ticksPerPair(columns));
      if (!meter.test((long) (ticks + (double) met * ticksPerHit(n)))) {
        break;
      }
    }
    return nearRows;
  }

  static double ticksPerPair(int closed) {
    return (8 + SymbolTiles.columns(closed)) / 256.0;
  }

  static double ticksPerHit(int n) {
    return 30 + 2.0 * n;
  }

  private int take(Blank blank, byte[] bytes, long[] hits, int tooMany, NearRows nearRows) {
    int met = 0;
    for (int w = 0; w < hits.length; w++) {
      for (long bits = hits[w]; bits != 0; bits &= bits - 1, met++) {
        int at = (64 * w + Long.numberOfTrailingZeros(bits)) * n;
        int need = tooMany;
        for (int place : blank.closed()) {
          need -= ((bytes[at + place] ^ blank.row()[place]) - 1) >>> 31;
        }
        long codes = 0;
        for (int i = 0; i < blank.open().length; i++) {
          codes |= (long) blank.codes()[bytes[at + blank.open()[i]]] << (4 * i);
        }
        nearRows.add(codes, need);
      }
    }
    return met;
  }
}

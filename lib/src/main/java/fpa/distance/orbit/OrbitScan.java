package fpa.distance.orbit;

import fpa.array.Composition;
import fpa.core.Internal;
import fpa.distance.kernel.LaneCounter;
import fpa.distance.kernel.SymbolTiles;
import fpa.group.SplitGroup;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compares a word with every image of another, and lists none of them. Symmetries keep distances,
 * so it is enough to compare the outer images of the first with the inner images of the second.
 */
@Internal
public final class OrbitScan {

  private static final int QUERIES = 128;

  /**
   * The lanes of the widest vector. Work is counted by strips, so that ticks are the same on every
   * processor.
   */
  private static final int STRIP = 512;

  private static final int NONE_HIDDEN = -QUERIES;

  private final SplitGroup group;
  private final LaneCounter counter;
  private final int n;
  private final SymbolTiles layout;
  private final int lanes;
  private final int columns;
  private final int[] image;
  private final long[] hits;
  private final long[] equals;
  private long ticks;

  /** A word with those of its images that have been wanted so far. */
  public final class Word {
    private final int[] row;
    private final int[] outers;
    private final int[] @Nullable [] queries;
    private final long[] @Nullable [] tiles = new long[(group.innerCount() - 1) / lanes + 1][];

    private Word(int[] row, int[] outers) {
      this.row = row;
      this.outers = outers;
      this.queries = new int[(outers.length - 1) / QUERIES + 1][];
    }

    public int[] row() {
      return row;
    }

    /** Frees the outer images, which only the first word of a comparison needs. */
    public void trim() {
      Arrays.fill(queries, null);
    }

    /** Frees all its images, which are made again when they are wanted. */
    public void forget() {
      trim();
      Arrays.fill(tiles, null);
    }

    private int[] queries(int block) {
      int[] offsets = queries[block];
      if (offsets == null) {
        int count = Math.min(QUERIES, outers.length - block * QUERIES);
        offsets = new int[count * columns];
        for (int query = 0; query < count; query++) {
          group.outerImage(outers[block * QUERIES + query], row, image);
          layout.ask(image, offsets, query);
        }
        queries[block] = offsets;
        ticks += 2L * n * count;
      }
      return offsets;
    }

    private long[] tile(int number) {
      long[] tile = tiles[number];
      if (tile == null) {
        int count = Math.min(lanes, group.innerCount() - number * lanes);
        tile = layout.emptyTile();
        for (int lane = 0; lane < count; lane++) {
          group.innerImage(number * lanes + lane, row, image);
          layout.put(image, tile, lane);
        }
        tiles[number] = tile;
      }
      return tile;
    }
  }

  public OrbitScan(SplitGroup group, boolean vector) {
    this.group = group;
    counter = LaneCounter.of(vector);
    n = group.words().composition().n();
    layout = new SymbolTiles(counter, n, group.words().composition().symbols());
    lanes = layout.lanes();
    columns = SymbolTiles.columns(n);
    image = new int[n];
    hits = new long[counter.words()];
    equals = new long[counter.words()];
  }

  /** A word, with the {@link SplitGroup#outerClasses} of some symmetries that fix it. */
  public Word word(int[] row, int[] outers) {
    return new Word(row, outers);
  }

  /** The memory for the inner images of one word. */
  public long bytesPerWord() {
    return (long) group.innerCount() * n * layout.symbols() / 8;
  }

  public static double ticksPerPair(Composition composition) {
    return 2.0 * SymbolTiles.columns(composition.n()) / STRIP;
  }

  /**
   * Whether some image of the second word is closer than d to the first. If both are one object,
   * the word itself does not count.
   */
  public boolean isClose(Word first, Word second, int d) {
    return IntStream.range(0, rounds(first)).anyMatch(round -> isClose(first, second, d, round));
  }

  /** Most words fail early, so the pairs are taken in growing rectangles that need few images. */
  public int rounds(Word first) {
    return Math.max(first.queries.length, strips());
  }

  private int strips() {
    return (group.innerCount() - 1) / STRIP + 1;
  }

  /** The same for the images of one round. */
  public boolean isClose(Word first, Word second, int d, int round) {
    int blocks = first.queries.length;
    for (int block = 0; round < strips() && block < Math.min(round + 1, blocks); block++) {
      if (isClose(first.queries(block), second, round, d, first.equals(second))) {
        return true;
      }
    }
    for (int strip = 0; round < blocks && strip < Math.min(round, strips()); strip++) {
      if (isClose(first.queries(round), second, strip, d, first.equals(second))) {
        return true;
      }
    }
    return false;
  }

  private boolean isClose(int[] offsets, Word second, int strip, int d, boolean same) {
    int from = strip * STRIP / lanes;
    int count = Math.min(STRIP, group.innerCount() - strip * STRIP);
    ticks +=
        (second.tiles[from] == null ? 2L * n * count : 0)
            + offsets.length * (count > STRIP / 2 ? 2L : 1L);
    for (int tile = from; (tile - from) * lanes < count; tile++) {
      if (isHit(second.tile(tile), offsets, n - d + 1, same)) {
        return true;
      }
    }
    return false;
  }

  private boolean isHit(long[] tile, int[] offsets, int agreements, boolean same) {
    int to = offsets.length / columns;
    for (int query = 0; query < to; query++) {
      query = counter.skipMisses(tile, offsets, columns, query, to, agreements, false, NONE_HIDDEN);
      query = counter.firstHit(tile, offsets, columns, query, to, agreements, false, hits, hits);
      if (query < to
          && (!same
              || counter.firstHit(
                      tile, offsets, columns, query, query + 1, n, false, equals, equals)
                  > query
              || !Arrays.equals(hits, equals))) {
        return true;
      }
    }
    return false;
  }

  /** The work since the last call, in units of about a nanosecond. */
  public long takeTicks() {
    long spent = ticks;
    ticks = 0;
    return spent;
  }
}

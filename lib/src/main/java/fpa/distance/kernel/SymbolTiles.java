package fpa.distance.kernel;

import fpa.core.Internal;

/**
 * The layout in which a {@link LaneCounter} counts agreements. A tile holds a word in each lane, as
 * one vector for each place and symbol. A query names the vectors of its own symbols.
 */
@Internal
public record SymbolTiles(LaneCounter counter, int n, int symbols) {
  public int lanes() {
    return 64 * counter.words();
  }

  /** The offsets in a query of so many places. The spare ones stay zero, and so does vector 0. */
  public static int columns(int places) {
    return (places + 7) & -8;
  }

  public long[] emptyTile() {
    return new long[(n * symbols + 1) * counter.words()];
  }

  public int offset(int place, int symbol) {
    return (1 + place * symbols + symbol) * counter.words();
  }

  public void put(int[] word, long[] tile, int lane) {
    for (int place = 0; place < n; place++) {
      tile[offset(place, word[place]) + lane / 64] |= 1L << lane;
    }
  }

  /** Writes a whole word as one of a list of queries. */
  public void ask(int[] word, int[] offsets, int query) {
    int at = query * columns(n);
    for (int place = 0; place < n; place++) {
      offsets[at + place] = offset(place, word[place]);
    }
  }
}

package fpa.distance;

import fpa.core.Blocks;

/** Compares two pieces, starting from the closest pair already known. */
final class ScanTask implements Blocks.PairTask<Piece, long[]> {
  private final long[] starts;
  private final Closest known;
  private final boolean vector;

  /** Each piece's first row has its number in {@code starts}. */
  ScanTask(long[] starts, Closest known, boolean vector) {
    this.starts = starts;
    this.known = known.copy();
    this.vector = vector;
  }

  @Override
  public long[] apply(Piece first, Piece second) {
    Closest closest = known.copy();
    boolean sliced = false;
    LaneCounter counter = LaneCounter.of(vector);
    if (first.block().rows() > 0 && second.block().rows() > 0) {
      PairScan scan =
          new PairScan(
              first.block(),
              starts[first.index()],
              second.block(),
              starts[second.index()],
              closest);
      PairScan.Layout layout = scan.cheapestLayout(64 * counter.words());
      scan.run(layout, counter);
      sliced = layout == PairScan.Layout.SLICED;
    }
    boolean fellBack = vector && counter instanceof ScalarLaneCounter;
    return new long[] {
      closest.distance,
      closest.first,
      closest.second,
      sliced && vector && !fellBack ? 1 : 0,
      fellBack ? 1 : 0
    };
  }

  /** Merges the results of tasks. */
  static final class Tally {
    final Closest closest = new Closest();
    long tasks;
    boolean usedVector;
    boolean fellBack;

    void add(long[] result) {
      closest.offer((int) result[0], result[1], result[2]);
      usedVector |= result[3] == 1;
      fellBack |= result[4] == 1;
      tasks++;
    }
  }
}

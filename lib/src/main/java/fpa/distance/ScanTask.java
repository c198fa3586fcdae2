package fpa.distance;

import fpa.core.Blocks;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Compares two pieces, starting from the closest pair already known. */
final class ScanTask implements Blocks.PairTask<Piece, long[]> {
  /**
   * The closest pair that tasks of a run have found in this JVM, which the driver may not have yet.
   */
  private record Hint(UUID run, Closest closest) {}

  private static volatile @Nullable Hint hint;

  private final UUID run;
  private final long[] starts;
  private final Closest known;
  private final boolean vector;
  private final int stopBelow;

  /** Each piece's first row has its number in {@code starts}. */
  ScanTask(UUID run, long[] starts, Closest known, boolean vector, int stopBelow) {
    this.run = run;
    this.starts = starts;
    this.known = known.copy();
    this.vector = vector;
    this.stopBelow = stopBelow;
  }

  @Override
  public long[] apply(Piece first, Piece second) {
    Closest closest = known.copy();
    takeHint(closest);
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
    // A violation is not shared, so that a run which stops names the same one on every runner.
    if (closest.distance >= stopBelow) {
      takeHint(closest);
      hint = new Hint(run, closest);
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

  private void takeHint(Closest closest) {
    Hint latest = hint;
    if (latest != null && latest.run().equals(run)) {
      closest.offer(latest.closest().distance, latest.closest().first, latest.closest().second);
    }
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

package fpa.distance;

import fpa.array.RowBlock;
import fpa.core.Blocks;
import fpa.core.KernelUse;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Compares two pieces, starting from the closest pair already known. It returns that pair's
 * distance and rows, what kernel ran, and then the pairs at each distance if those are wanted.
 *
 * @param starts the number of each piece's first row
 * @param stopBelow the distance under which the run stops
 */
record ScanTask(
    UUID run, long[] starts, Closest known, boolean vector, int stopBelow, boolean distribution)
    implements Blocks.PairTask<Piece, long[]> {
  static final int COUNTS_FROM = 4;

  /**
   * The closest pair that tasks of a run have found in this JVM, which the driver may not have yet.
   */
  private record Hint(UUID run, Closest closest) {}

  private static volatile @Nullable Hint hint;

  @Override
  public long[] apply(Piece first, Piece second) {
    Closest closest = known.copy();
    takeHint(closest);
    LaneCounter counter = LaneCounter.of(vector);
    int n = first.block.n();
    long[] counts = new long[distribution ? n + 1 : 0];
    int step = RowBlock.scanRows(n);
    boolean sliced = false;
    for (int i = 0; i < first.block.rows(); i += step) {
      RowBlock left = first.block.slice(i, step);
      for (int j = first.index == second.index ? i : 0; j < second.block.rows(); j += step) {
        PairScan scan =
            new PairScan(
                left,
                starts[first.index] + i,
                second.block.slice(j, step),
                starts[second.index] + j,
                closest,
                counts);
        PairScan.Layout layout = scan.cheapestLayout(64 * counter.words());
        scan.run(layout, counter);
        sliced |= layout == PairScan.Layout.SLICED;
      }
    }
    // A violation is not shared, so that a run which stops names the same one on every runner.
    if (closest.distance >= stopBelow) {
      takeHint(closest);
      hint = new Hint(run, closest);
    }
    return LongStream.concat(
            LongStream.of(
                closest.distance,
                closest.first,
                closest.second,
                KernelUse.here(vector && sliced).code()),
            Arrays.stream(counts))
        .toArray();
  }

  private void takeHint(Closest closest) {
    Hint latest = hint;
    if (latest != null && latest.run().equals(run)) {
      closest.offer(latest.closest().distance, latest.closest().first, latest.closest().second);
    }
  }
}

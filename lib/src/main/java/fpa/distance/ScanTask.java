package fpa.distance;

import fpa.core.Blocks;
import fpa.core.Tile;
import fpa.distance.kernel.Closest;
import fpa.distance.kernel.Comparison;
import fpa.distance.kernel.NumberedRows;
import fpa.distance.pack.Piece;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Compares two pieces, starting from the closest pair already known.
 *
 * @param starts the number of each piece's first row
 * @param stopBelow the distance under which the run stops
 */
record ScanTask(
    UUID run,
    long[] starts,
    Closest known,
    boolean vector,
    int stopBelow,
    boolean distribution,
    double seconds)
    implements Blocks.PairTask<Piece, long[]> {

  /**
   * The closest pair that tasks of a run have found in this JVM, which the driver may not have yet.
   */
  private record Hint(UUID run, Closest closest) {}

  private static volatile @Nullable Hint hint;

  @Override
  public long[] apply(Piece first, Piece second, Tile tile) {
    Comparison comparison =
        new Comparison(known, vector, new long[distribution ? first.block().n() + 1 : 0]);
    Closest closest = comparison.closest();
    takeHint(closest);
    comparison.compare(
        new NumberedRows(first.block(), starts[first.index()]).part(tile.first(), tile.side()),
        new NumberedRows(second.block(), starts[second.index()]).part(tile.second(), tile.side()));
    // A violation is not shared, so that a run which stops names the same one on every runner.
    if (closest.distance() >= stopBelow) {
      takeHint(closest);
      hint = new Hint(run, closest);
    }
    return comparison.result();
  }

  @Override
  public long[] join(long[] some, long[] others) {
    return Comparison.join(some, others);
  }

  private void takeHint(Closest closest) {
    Hint latest = hint;
    if (latest != null && latest.run().equals(run)) {
      closest.offer(
          latest.closest().distance(), latest.closest().first(), latest.closest().second());
    }
  }
}

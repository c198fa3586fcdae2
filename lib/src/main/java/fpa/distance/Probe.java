package fpa.distance;

import fpa.core.Blocks;
import fpa.distance.kernel.Closest;
import fpa.distance.kernel.Comparison;
import fpa.distance.kernel.NumberedRows;
import fpa.distance.pack.Piece;

/**
 * Compares a few rows with all that come after them.
 *
 * @param starts the number of each piece's first row
 */
record Probe(NumberedRows rows, long[] starts, Closest known, boolean vector)
    implements Blocks.Summarizer<Piece, long[]> {
  @Override
  public long[] apply(Piece piece) {
    Comparison comparison = new Comparison(known, vector, new long[0]);
    comparison.compare(rows, new NumberedRows(piece.block(), starts[piece.index()]));
    return comparison.result();
  }
}

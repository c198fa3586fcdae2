package fpa.distance;

import fpa.array.RowBlock;
import fpa.array.RowSource;
import fpa.core.Job;
import fpa.distance.Piece.Fault;

/** Reads each piece, checks its rows against the composition of row 1, and packs them. */
record PackJob(RowSource source, Composition composition, int n, double seconds)
    implements Job<Piece> {
  @Override
  public String name() {
    return "read " + source.name();
  }

  @Override
  public long tasks() {
    return source.pieces();
  }

  @Override
  public long resultBytes() {
    return 8
        + 8
            * source.estimatedRows()
            / source.pieces()
            * new RowBlock(n, composition.symbols()).wordsPerRow();
  }

  @Override
  public Piece run(long task) {
    RowBlock block = new RowBlock(n, composition.symbols());
    int[] row = new int[n];
    int[] seen = new int[composition.symbols()];
    long rows = 0;
    Fault unreadable = null;
    Fault different = null;
    try (RowSource.Cursor cursor = source.open((int) task)) {
      try {
        while (cursor.next(row)) {
          rows++;
          String departure = different == null ? composition.encode(row, seen) : null;
          if (departure != null) {
            different = new Fault(rows, cursor.lines(), departure);
          } else if (different == null) {
            block.add(row);
          }
        }
      } catch (RowSource.BadLine fault) {
        unreadable = new Fault(rows + 1, cursor.lines(), String.valueOf(fault.getMessage()));
      }
      block.trim();
      return new Piece(
          (int) task, block, new Piece.Summary(rows, cursor.lines(), unreadable, different));
    }
  }
}

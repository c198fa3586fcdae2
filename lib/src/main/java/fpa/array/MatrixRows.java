package fpa.array;

import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;

/** Rows that are already in memory. */
@Internal
public final class MatrixRows implements RowSource {
  private final int[][] rows;
  private final int perPiece;

  public MatrixRows(int[][] rows) {
    if (rows.length == 0) {
      throw new InputException("the array has no rows");
    }
    int n = InputException.inRange("the length of a row", rows[0].length, 1, Shape.MAX_LENGTH);
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != n) {
        throw new InputException(
            "row " + (i + 1) + " has " + rows[i].length + " entries, but the first row has " + n);
      }
    }
    this.rows = rows;
    this.perPiece = RowSource.rowsPerPiece(rows.length, n);
  }

  /** A cursor over rows from…to − 1. */
  public static Cursor cursor(int[][] rows, int from, int to) {
    return new Cursor() {
      private int next = from;

      @Override
      public boolean next(int[] row) {
        if (next == to) {
          return false;
        }
        System.arraycopy(rows[next++], 0, row, 0, row.length);
        return true;
      }

      @Override
      public long lines() {
        return (long) next - from;
      }
    };
  }

  @Override
  public String name() {
    return "the array";
  }

  @Override
  public int[] firstRow() {
    return rows[0].clone();
  }

  @Override
  public long estimatedRows() {
    return rows.length;
  }

  @Override
  public int pieces() {
    return (int) Counting.ceilDiv(rows.length, perPiece);
  }

  @Override
  public Cursor open(int piece) {
    return cursor(rows, piece * perPiece, Math.min(rows.length, (piece + 1) * perPiece));
  }
}

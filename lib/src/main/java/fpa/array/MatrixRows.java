package fpa.array;

import fpa.core.InputException;
import fpa.core.Internal;

/** Rows that are already in memory. */
@Internal
public final class MatrixRows extends CountedRows {
  private final int[][] rows;

  public MatrixRows(int[][] rows) {
    super("the array", rows.length, rows.length == 0 ? 0 : rows[0].length);
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != rows[0].length) {
        throw new InputException(
            "row "
                + (i + 1)
                + " has "
                + rows[i].length
                + " entries, but the first row has "
                + rows[0].length);
      }
    }
    this.rows = rows;
  }

  @Override
  protected Cursor open(long from, int count) {
    return RowSource.cursor(
        count, (index, row) -> System.arraycopy(rows[(int) (from + index)], 0, row, 0, row.length));
  }
}

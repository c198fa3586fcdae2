package fpa.array;

import fpa.core.Counting;
import fpa.core.Internal;

/** Some consecutive rows of an array, computed by the workers. */
@Internal
public record ArrayRows(FrequencyArray array, long from, long rows) implements RowSource {
  @Override
  public String name() {
    return "the array";
  }

  @Override
  public int[] firstRow() {
    return array.row(from);
  }

  @Override
  public long estimatedRows() {
    return rows;
  }

  @Override
  public int pieces() {
    return Math.toIntExact(Counting.ceilDiv(rows, perPiece()));
  }

  private long perPiece() {
    return RowSource.rowsPerPiece(rows, array.shape().n());
  }

  @Override
  public Cursor open(int piece) {
    RowReader reader = array.reader();
    long first = piece * perPiece();
    long count = Math.min(perPiece(), rows - first);
    return new Cursor() {
      private long done;

      @Override
      public boolean next(int[] row) {
        if (done == count) {
          return false;
        }
        reader.read(from + first + done++, row);
        return true;
      }

      @Override
      public long lines() {
        return done;
      }
    };
  }
}

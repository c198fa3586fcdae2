package fpa.array;

import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import java.util.ArrayList;
import java.util.List;

/** A source whose number of rows is known, so that a piece is a range of them. */
@Internal
public abstract class CountedRows implements RowSource {
  private static final int SAMPLE = 8;

  private final String name;
  private final long rows;
  private final int n;

  protected CountedRows(String name, long rows, long n) {
    if (rows == 0) {
      throw new InputException(name + " is empty: it holds no rows");
    }
    this.name = name;
    this.rows = rows;
    this.n = InputException.inRange("the length of a row of " + name, n, 1, Composition.MAX_LENGTH);
  }

  protected abstract Cursor open(long from, int count);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final int length() {
    return n;
  }

  @Override
  public final long estimatedRows() {
    return rows;
  }

  @Override
  public final int pieces() {
    return Math.toIntExact(Counting.ceilDiv(rows, RowSource.rowsPerPiece(rows, n)));
  }

  @Override
  public final Cursor open(int piece) {
    long perPiece = RowSource.rowsPerPiece(rows, n);
    return open(piece * perPiece, (int) Math.min(perPiece, rows - piece * perPiece));
  }

  @Override
  public final List<int[]> sample() {
    List<int[]> sample = new ArrayList<>();
    try (Cursor cursor = open(0, (int) Math.min(rows, SAMPLE))) {
      try {
        for (int[] row = new int[n]; cursor.next(row); ) {
          sample.add(row.clone());
        }
      } catch (BadLine fault) {
        throw refuse(0, cursor.lines(), String.valueOf(fault.getMessage()));
      }
    }
    return sample;
  }
}

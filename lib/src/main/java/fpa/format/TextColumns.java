package fpa.format;

import fpa.array.MatrixRows;
import fpa.array.RowSource;
import fpa.array.Shape;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import java.util.Arrays;

/** The columns of a text file, taken as rows. Each piece reads the file and keeps some columns. */
@Internal
public final class TextColumns implements RowSource {
  private final TextRows text;
  private final int[] firstColumn;
  private final int columns;
  private final int perPiece;

  public TextColumns(TextRows text) {
    int[] column = new int[Shape.MAX_LENGTH];
    int[] length = {0};
    text.forEachRow(
        row -> {
          if (length[0] == column.length) {
            throw new InputException(
                text.name()
                    + " has more than "
                    + Shape.MAX_LENGTH
                    + " rows, the limit on the length of a transposed row");
          }
          column[length[0]++] = row[0];
        });
    this.text = text;
    this.firstColumn = Arrays.copyOf(column, length[0]);
    this.columns = text.firstRow().length;
    this.perPiece = RowSource.rowsPerPiece(columns, firstColumn.length);
  }

  @Override
  public String name() {
    return text.name() + ", transposed";
  }

  @Override
  public int[] firstRow() {
    return firstColumn.clone();
  }

  @Override
  public long estimatedRows() {
    return columns;
  }

  @Override
  public int pieces() {
    return (int) Counting.ceilDiv(columns, perPiece);
  }

  @Override
  public Cursor open(int piece) {
    int from = piece * perPiece;
    int[][] kept = new int[Math.min(perPiece, columns - from)][firstColumn.length];
    int[] place = {0};
    text.forEachRow(
        row -> {
          for (int i = 0; i < kept.length; i++) {
            kept[i][place[0]] = row[from + i];
          }
          place[0]++;
        });
    return MatrixRows.cursor(kept, 0, kept.length);
  }
}

package fpa.array;

import fpa.core.InputException;
import fpa.core.Internal;

/** The columns of a source, taken as rows. Each piece reads it all and keeps some columns. */
@Internal
public final class Transposed extends CountedRows {
  private final RowSource source;

  public Transposed(RowSource source) {
    super(source.name() + ", transposed", source.length(), count(source));
    this.source = source;
  }

  private static long count(RowSource source) {
    long[] rows = {0};
    source.forEachRow(
        row -> {
          if (++rows[0] > Composition.MAX_LENGTH) {
            throw new InputException(
                source.name()
                    + " has more than "
                    + Composition.MAX_LENGTH
                    + " rows, the limit on the length of a transposed row");
          }
        });
    return rows[0];
  }

  @Override
  public String label(int label) {
    return source.label(label);
  }

  @Override
  protected Cursor open(long from, int count) {
    int[][] kept = new int[count][length()];
    int[] place = {0};
    source.forEachRow(
        row -> {
          for (int i = 0; i < count; i++) {
            kept[i][place[0]] = row[(int) from + i];
          }
          place[0]++;
        });
    return RowSource.cursor(
        count, (index, row) -> System.arraycopy(kept[(int) index], 0, row, 0, row.length));
  }
}

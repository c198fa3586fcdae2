package fpa.group;

import fpa.array.CountedRows;
import fpa.array.RowSource;
import fpa.core.Internal;
import java.util.List;

/** The rows of a find, for the verifier or a file. */
@Internal
public final class FindRows extends CountedRows {
  private final Find find;
  private final long[] packed;

  public FindRows(String name, Find find) {
    super(name, find.rows(), find.shape().n());
    this.find = find;
    this.packed = find.words();
  }

  public Find find() {
    return find;
  }

  @Override
  public List<int[]> symmetries() {
    return find.symmetries();
  }

  @Override
  protected Cursor open(long from, int count) {
    WordPacking words = new WordPacking(find.shape());
    return RowSource.cursor(
        count, (index, row) -> words.unpack(packed, (int) (from + index) * words.width(), row));
  }
}

package fpa.group;

import fpa.array.CountedRows;
import fpa.array.RowReader;
import fpa.array.RowSource;
import fpa.core.Internal;
import fpa.core.Lazy;
import java.util.List;
import java.util.function.Supplier;

/** The rows of a find, for the verifier or a file. */
@Internal
public final class FindRows extends CountedRows {
  private final Find find;
  private final Lazy<Supplier<RowReader>> readers;

  public FindRows(String name, Find find) {
    super(name, find.rows(), find.composition().n());
    this.find = find;
    this.readers = new Lazy<>(find::readers);
    // A wrong count of rows is refuted here, and not by a worker.
    Supplier<RowReader> unused = readers.get();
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
    RowReader reader = readers.get().get();
    return RowSource.cursor(count, (index, row) -> reader.read(from + index, row));
  }
}

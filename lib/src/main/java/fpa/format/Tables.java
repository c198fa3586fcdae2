package fpa.format;

import fpa.array.Table;
import fpa.core.InputException;
import fpa.core.Internal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a whole file of ingredients into memory. */
@Internal
public final class Tables {
  private Tables() {}

  public static Table read(Path path) {
    List<int[]> rows = new ArrayList<>();
    TextRows.open(path)
        .forEachRow(
            row -> {
              if ((rows.size() + 1L) * Math.max(row.length, 8) > Table.MAX_ENTRIES) {
                throw new InputException(
                    path
                        + " has more than "
                        + Table.MAX_ENTRIES
                        + " entries, the limit for an ingredient");
              }
              rows.add(row.clone());
            });
    return new Table(path.toString(), rows.toArray(int[][]::new));
  }
}

package fpa.spark;

import fpa.array.CountedRows;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.format.input.Location;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.storage.Logging;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** The column of integer arrays in some Parquet files, in the order of the files. */
@Internal
public final class ParquetRows extends CountedRows {
  private record RowGroup(Location file, int index, long rows) implements Serializable {}

  private final List<RowGroup> groups;
  private final String column;

  private ParquetRows(String name, List<RowGroup> groups, String column) {
    super(
        name,
        groups.stream().mapToLong(RowGroup::rows).sum(),
        groups.isEmpty() ? 0 : firstLength(groups.get(0), column));
    this.groups = groups;
    this.column = column;
  }

  private static int firstLength(RowGroup group, String column) {
    try (Column first = new Column(group, column)) {
      return first.read(new int[0], false);
    }
  }

  public static Reading open(String name, List<Location> files, ReadOptions options)
      throws IOException {
    Logging.quieten();
    List<RowGroup> groups = new ArrayList<>();
    SortedSet<String> columns = new TreeSet<>();
    for (Location file : files) {
      try (ParquetFileReader reader = ParquetFileReader.open(new ParquetInput(file))) {
        arrays(reader).forEach(column -> columns.add(column.getPath()[0]));
        IntStream.range(0, reader.getRowGroups().size())
            .mapToObj(i -> new RowGroup(file, i, reader.getRowGroups().get(i).getRowCount()))
            .filter(group -> group.rows() > 0)
            .forEach(groups::add);
      } catch (RuntimeException e) {
        throw new InputException(file.name() + " is not a whole Parquet file", e);
      }
    }
    String wanted = options.array();
    if (wanted == null ? columns.size() != 1 : !columns.contains(wanted)) {
      throw new InputException(
          name
              + (columns.isEmpty()
                  ? " has no column of integer arrays"
                  : " has the columns of integer arrays "
                      + columns
                      + "; choose one with --array NAME"));
    }
    String column = wanted == null ? columns.first() : wanted;
    return new Reading(
        new ParquetRows(name, groups, column), "Parquet, the column '" + column + "'");
  }

  private static Stream<ColumnDescriptor> arrays(ParquetFileReader reader) {
    return reader.getFileMetaData().getSchema().getColumns().stream()
        .filter(
            column ->
                column.getMaxRepetitionLevel() == 1
                    && EnumSet.of(PrimitiveTypeName.INT32, PrimitiveTypeName.INT64)
                        .contains(column.getPrimitiveType().getPrimitiveTypeName()));
  }

  @Override
  protected Cursor open(long from, int count) {
    Iterator<RowGroup> remaining = groups.iterator();
    return new Cursor() {
      private long toSkip = from;
      private long done;
      private @Nullable Column current;

      @Override
      public boolean next(int[] row) {
        if (done == count) {
          return false;
        }
        done++;
        while (current == null || current.valuesLeft == 0) {
          RowGroup group = remaining.next();
          if (toSkip >= group.rows()) {
            toSkip -= group.rows();
            continue;
          }
          close();
          current = new Column(group, column);
          for (; toSkip > 0; toSkip--) {
            current.read(row, false);
          }
        }
        int entries = current.read(row, true);
        if (entries != row.length) {
          throw new BadLine("has " + entries + " entries, but the first row has " + row.length);
        }
        return true;
      }

      @Override
      public long lines() {
        return done;
      }

      @Override
      public void close() {
        if (current != null) {
          current.close();
          current = null;
        }
      }
    };
  }

  /**
   * The values of one row group. Its reader stays open, since pages are unzipped as they are
   * reached, and a closed reader lends its decompressor to other threads.
   */
  private static final class Column implements AutoCloseable {
    private final String file;
    private final ParquetFileReader reader;
    private final ColumnReader values;
    private final int defined;
    private final boolean wide;
    private long valuesLeft;

    Column(RowGroup group, String name) {
      file = group.file().name();
      try {
        reader = ParquetFileReader.open(new ParquetInput(group.file()));
      } catch (IOException e) {
        throw InputException.cannot("read " + file, e);
      }
      try {
        ColumnDescriptor column =
            arrays(reader)
                .filter(each -> each.getPath()[0].equals(name))
                .findFirst()
                .orElseThrow(() -> new IOException("it lacks the column " + name));
        MessageType schema =
            new MessageType("rows", reader.getFileMetaData().getSchema().getType(name));
        reader.setRequestedSchema(schema);
        PageReadStore pages = reader.readRowGroup(group.index());
        valuesLeft = pages.getPageReader(column).getTotalValueCount();
        values =
            new ColumnReadStoreImpl(
                    pages,
                    new GroupRecordConverter(schema).getRootConverter(),
                    schema,
                    reader.getFileMetaData().getCreatedBy())
                .getColumnReader(column);
        defined = column.getMaxDefinitionLevel();
        wide = column.getPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.INT64;
      } catch (IOException e) {
        close();
        throw InputException.cannot("read " + file, e);
      }
    }

    @Override
    public void close() {
      try {
        reader.close();
      } catch (IOException e) {
        throw InputException.cannot("read " + file, e);
      }
    }

    /** Passes one row and returns its length, keeping its entries if asked. */
    int read(int[] row, boolean keep) {
      int entries = 0;
      do {
        boolean present = values.getCurrentDefinitionLevel() == defined;
        long value = !present ? Long.MIN_VALUE : wide ? values.getLong() : values.getInteger();
        if (keep && value != (int) value) {
          throw new BadLine(
              "has "
                  + (present ? value : "nothing")
                  + " as entry "
                  + (entries + 1)
                  + ", which is not an integer of 32 bits");
        }
        if (keep && entries < row.length) {
          row[entries] = (int) value;
        }
        entries++;
        values.consume();
      } while (--valuesLeft > 0 && values.getCurrentRepetitionLevel() > 0);
      return entries;
    }
  }
}

package fpa.format.write;

import fpa.array.ArrayRows;
import fpa.array.FrequencyArray;
import fpa.array.RowSource;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import fpa.format.input.Limits;
import fpa.group.Find;
import fpa.group.FindRows;
import fpa.group.Permutations;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Rows on their way out.
 *
 * @param labels the source's labels in increasing order, which become the symbols 0…m − 1
 */
@Internal
public record Export(RowSource source, long rows, int[] labels) implements Serializable {
  /** Symbols to a task, which is a few megabytes of text. */
  private static final int TASK_ENTRIES = 1 << 20;

  /** The first rows of an array. */
  public static Export of(FrequencyArray array, long rows) {
    return new Export(
        new ArrayRows(array, 0, rows, TASK_ENTRIES / array.composition().n()),
        rows,
        IntStream.range(0, array.composition().symbols()).toArray());
  }

  /** Reads a source once, to count its rows and learn its labels. */
  public static Export survey(RowSource source, Runner runner) {
    SortedSet<Integer> labels = new TreeSet<>();
    long[] rows = {0};
    runner.run(
        new Survey(source),
        result -> {
          // Only a pass from the top knows the number of the line at fault.
          if (result[0] < 0) {
            source.forEachRow(row -> {});
          }
          rows[0] += result[0];
          Arrays.stream(result).skip(1).forEach(label -> labels.add((int) label));
          if (labels.size() > Limits.DISTINCT_SYMBOLS) {
            throw Limits.past(source.name(), Limits.DISTINCT_SYMBOLS + " different symbols");
          }
        });
    source.confirm(rows[0]);
    return new Export(source, rows[0], labels.stream().mapToInt(Integer::intValue).toArray());
  }

  /** Passes over the rows of one piece, as symbols. The array is reused. */
  public void forEachRow(int piece, Consumer<int[]> action) {
    boolean symbols = labels[0] == 0 && labels[labels.length - 1] == labels.length - 1;
    try (RowSource.Cursor cursor = source.open(piece)) {
      for (int[] row = new int[source.length()]; cursor.next(row); action.accept(row)) {
        for (int place = 0; place < row.length && !symbols; place++) {
          row[place] = Arrays.binarySearch(labels, row[place]);
        }
      }
    }
  }

  /** Writes a single file. */
  public void write(OutputFormat format, Runner runner, Consumer<byte[]> out) {
    out.accept(format.top(BigInteger.valueOf(rows), source.length(), labels.length));
    boolean[] started = {false};
    runner.run(
        new Encode(this, format),
        bytes -> {
          out.accept(
              started[0] || bytes.length == 0
                  ? bytes
                  : Arrays.copyOfRange(bytes, format.betweenBytes(), bytes.length));
          started[0] |= bytes.length > 0;
        });
    out.accept(format.bottom());
  }

  private abstract static class Pass<R> implements Job<R> {
    final RowSource source;

    Pass(RowSource source) {
      this.source = source;
    }

    @Override
    public long tasks() {
      return source.pieces();
    }

    @Override
    public double seconds() {
      return 1e-8 * source.estimatedRows() * source.length();
    }
  }

  /** A task returns its number of rows, or −1 for a bad line, and then its labels. */
  private static final class Survey extends Pass<long[]> {
    Survey(RowSource source) {
      super(source);
    }

    @Override
    public String name() {
      return "read " + source.name();
    }

    @Override
    public long[] run(long task) {
      Set<Integer> labels = new HashSet<>();
      try (RowSource.Cursor cursor = source.open((int) task)) {
        long rows = 0;
        for (int[] row = new int[source.length()];
            labels.size() <= Limits.DISTINCT_SYMBOLS && cursor.next(row);
            rows++) {
          for (int label : row) {
            labels.add(label);
          }
        }
        return LongStream.concat(LongStream.of(rows), labels.stream().mapToLong(Integer::longValue))
            .toArray();
      } catch (RowSource.BadLine fault) {
        return new long[] {-1};
      }
    }
  }

  private static final class Encode extends Pass<byte[]> {
    private final Export export;
    private final OutputFormat format;

    Encode(Export export, OutputFormat format) {
      super(export.source);
      this.export = export;
      this.format = format;
    }

    @Override
    public String name() {
      return "write rows";
    }

    @Override
    public long resultBytes() {
      return 4 * (export.rows / tasks() + 1) * source.length();
    }

    @Override
    public byte[] run(long task) {
      RowEncoder encoder = format.encoder(export.labels.length);
      export.forEachRow((int) task, encoder::add);
      return encoder.bytes();
    }
  }

  /** The rows of a find. */
  public static Export of(Find find) {
    return new Export(
        new FindRows("the array", find),
        find.rows(),
        Permutations.identity(find.composition().symbols()));
  }
}

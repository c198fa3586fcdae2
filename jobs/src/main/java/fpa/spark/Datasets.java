package fpa.spark;

import fpa.array.CountedRows;
import fpa.array.FrequencyArray;
import fpa.array.RowSource;
import fpa.core.InputException;
import fpa.core.Progress;
import fpa.core.Runner;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import fpa.format.write.Export;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Arrays in your own SparkSession. If it requires Kryo registration, name {@link Registrator}. */
public final class Datasets {
  private Datasets() {}

  /** The rows of an array, in order, as the column {@code row} of integer arrays. */
  public static Dataset<Row> of(SparkSession session, FrequencyArray array) {
    if (array.size().multiply(BigInteger.valueOf(array.composition().n())).bitLength() > 40) {
      throw new InputException(
          "an array of " + array.size() + " rows is past the limit of 2^40 entries");
    }
    Export export = Export.of(array, array.size().longValue());
    int pieces = export.source().pieces();
    JavaRDD<Row> rows =
        session
            .sparkContext()
            .range(0, pieces, 1, Math.min(pieces, 10_000))
            .toJavaRDD()
            .flatMap(piece -> rows(export, ((Long) piece).intValue()).iterator())
            .map(row -> RowFactory.create((Object) row));
    return session.createDataFrame(
        rows,
        new StructType()
            .add("row", DataTypes.createArrayType(DataTypes.IntegerType, false), false));
  }

  /**
   * Verifies a column of integer arrays. Rows are numbered in the dataset's order, which must be
   * the same each time that it is computed.
   */
  public static Verdict verify(Dataset<?> dataset, String column) {
    Dataset<Row> selected = dataset.select(dataset.col(column));
    if (!(selected.schema().fields()[0].dataType() instanceof ArrayType type)
        || !type.elementType().simpleString().matches("(tiny|small|big)?int")) {
      throw new InputException("the column " + column + " does not hold arrays of integers");
    }
    JavaRDD<long[]> rows = selected.toJavaRDD().map(Datasets::entries);
    Numbered source = new Numbered(rows.count(), rows.take(8).toArray(long[][]::new));
    int perPiece = RowSource.rowsPerPiece(source.estimatedRows(), source.length());
    JavaPairRDD<Long, long[]> sorted =
        rows.zipWithIndex()
            .mapToPair(Tuple2::swap)
            .repartitionAndSortWithinPartitions(new ByPiece(source.pieces(), perPiece));
    Waves waves =
        new Waves(JavaSparkContext.fromSparkContext(rows.context()), Progress.NONE, warning -> {});
    return new Verifier(Runner.inProcess(1))
        .verify(
            source,
            job ->
                new SparkBlocks<>(
                    waves,
                    job.name(),
                    sorted
                        .values()
                        .mapPartitionsWithIndex(
                            (piece, some) -> {
                              long count =
                                  Math.min(
                                      perPiece, source.estimatedRows() - (long) piece * perPiece);
                              return List.of(
                                      job.pack(
                                          piece,
                                          RowSource.cursor(
                                              count, (index, row) -> copy(some.next(), row))))
                                  .iterator();
                            },
                            true)));
  }

  private static List<int[]> rows(Export export, int piece) {
    List<int[]> rows = new ArrayList<>();
    export.forEachRow(piece, row -> rows.add(row.clone()));
    return rows;
  }

  /** A missing entry becomes a number that no symbol can be. */
  private static long[] entries(Row row) {
    List<@Nullable Number> entries = row.isNullAt(0) ? List.of() : row.getList(0);
    return entries.stream()
        .mapToLong(entry -> entry == null ? Long.MIN_VALUE : entry.longValue())
        .toArray();
  }

  private static void copy(long[] entries, int[] row) {
    if (entries.length != row.length) {
      throw new RowSource.BadLine(
          "has " + entries.length + " entries, but the first row has " + row.length);
    }
    for (int place = 0; place < row.length; place++) {
      row[place] = (int) entries[place];
      if (row[place] != entries[place]) {
        throw new RowSource.BadLine("has no integer of 32 bits as entry " + (place + 1));
      }
    }
  }

  /** What the driver knows of the rows: their number, and the first few. */
  private static final class Numbered extends CountedRows {
    private final long[][] first;

    Numbered(long rows, long[][] first) {
      super("the dataset", rows, rows == 0 ? 0 : first[0].length);
      this.first = first;
    }

    @Override
    protected Cursor open(long from, int count) {
      return RowSource.cursor(count, (index, row) -> copy(first[(int) (from + index)], row));
    }
  }

  private static final class ByPiece extends Partitioner {
    private final int pieces;
    private final int perPiece;

    ByPiece(int pieces, int perPiece) {
      this.pieces = pieces;
      this.perPiece = perPiece;
    }

    @Override
    public int numPartitions() {
      return pieces;
    }

    @Override
    public int getPartition(Object index) {
      return (int) ((Long) index / perPiece);
    }
  }
}

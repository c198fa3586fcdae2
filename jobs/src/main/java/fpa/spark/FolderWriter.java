package fpa.spark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import fpa.core.Counting;
import fpa.format.write.Export;
import fpa.format.write.OutputFormat;
import fpa.format.write.RowEncoder;
import fpa.storage.Place;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetOutputFormat;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Has the executors write a folder of part files, under Spark's commit protocol. */
final class FolderWriter {
  /** Some 50 MB of text. */
  private static final int PIECES_PER_FILE = 16;

  private FolderWriter() {}

  static void write(JavaSparkContext spark, Export export, OutputFormat format, Place folder) {
    String path = new org.apache.hadoop.fs.Path(folder.uri()).toString();
    int pieces = export.source().pieces();
    spark.setJobDescription("write part files");
    spark.setCallSite("write part files");
    JavaRDD<Object> numbers =
        spark
            .sc()
            .range(
                0,
                pieces,
                1,
                (int) Math.max(Math.min(pieces, 4), Counting.ceilDiv(pieces, PIECES_PER_FILE)))
            .toJavaRDD();
    if (format == OutputFormat.PARTS) {
      numbers
          .map(piece -> text(export, ((Long) piece).intValue()))
          .filter(lines -> !lines.isEmpty())
          .saveAsTextFile(path);
      return;
    }
    Configuration configuration = new Configuration(spark.hadoopConfiguration());
    configuration.set("parquet.write.support.class", ParquetRowWriter.class.getName());
    configuration.set("parquet.compression", "SNAPPY");
    configuration.set("parquet.summary.metadata.level", "NONE");
    configuration.setInt("parquet.block.size", 1 << 23);
    numbers
        .flatMap(piece -> rows(export, ((Long) piece).intValue()).iterator())
        .mapToPair(row -> new Tuple2<@Nullable Void, int[]>(null, row))
        .saveAsNewAPIHadoopFile(
            path, Void.class, int[].class, ParquetOutputFormat.class, configuration);
  }

  static List<int[]> rows(Export export, int piece) {
    List<int[]> rows = new ArrayList<>();
    export.forEachRow(piece, row -> rows.add(row.clone()));
    return rows;
  }

  /** A piece's lines, less the last line end, which Spark adds. */
  private static String text(Export export, int piece) {
    RowEncoder encoder = RowEncoder.text("", " ", "\n");
    export.forEachRow(piece, encoder::add);
    return new String(encoder.bytes(), US_ASCII).stripTrailing();
  }
}

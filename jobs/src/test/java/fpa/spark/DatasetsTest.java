package fpa.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.array.FrequencyArray;
import fpa.array.RowSource;
import fpa.construct.Recipe;
import fpa.core.Runner;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import fpa.format.ArrayReader;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.storage.Logging;
import fpa.storage.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class DatasetsTest {
  @TempDir static Path folder;
  private static SparkSession session;

  @BeforeAll
  static void start() {
    Logging.configure(false, false);
    session =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    session.stop();
  }

  @Test
  void anArrayAsADatasetVerifiesAsItDoesInTheProcess() throws IOException {
    FrequencyArray array = Recipe.parse("polynomials(q=13,degree=5)").build(Runner.inProcess());
    Dataset<Row> rows = Datasets.of(session, array);
    Verdict expected = new Verifier(Runner.inProcess()).verify(array);
    assertThat(Datasets.verify(rows, "row"))
        .extracting(Verdict::rows, Verdict::closestPair)
        .containsExactly(expected.rows(), expected.closestPair());

    // As PySpark would write it: nullable longs, beside another column.
    String path = folder.resolve("rows").toString();
    rows.selectExpr("'x' as name", "cast(row as array<bigint>) as word").write().parquet(path);
    Reading reading = new ArrayReader(ParquetRows::open).open(Place.of(path), ReadOptions.AUTO);
    assertThat(new Verifier(Runner.inProcess()).verify(reading.source()).closestPair())
        .isEqualTo(expected.closestPair());
  }

  @Test
  void threadsReadTheZippedPagesOfParquetAtOnce() {
    String path = folder.resolve("pages").toString();
    session
        .range(0, 60_000, 1, 3)
        .selectExpr("array(id, id * id % 9973, id % 7) as word")
        .write()
        .option("parquet.page.size", "512")
        .option("compression", "gzip")
        .parquet(path);
    RowSource source =
        new ArrayReader(ParquetRows::open).open(Place.of(path), ReadOptions.AUTO).source();
    // Two open cursors take turns, as two threads would.
    int[] row = new int[3];
    try (RowSource.Cursor first = source.open(0);
        RowSource.Cursor second = source.open(1)) {
      for (int id = 0; first.next(row); id++) {
        assertThat(row).containsExactly(id, id * id % 9973, id % 7);
        assertThat(second.next(row)).isTrue();
        assertThat(row[1]).isEqualTo((long) row[0] * row[0] % 9973);
      }
    }
    assertThat(
            IntStream.range(0, 8)
                .parallel()
                .mapToObj(
                    unused -> {
                      long[] sum = {0};
                      source.forEachRow(each -> sum[0] += each[0]);
                      return sum[0];
                    }))
        .containsOnly(60_000L * 59_999 / 2);
  }

  @Test
  void aFaultyRowIsNamed() {
    assertThatThrownBy(
            () ->
                Datasets.verify(
                    session.sql(
                        "select if(id = 20, array(0, null), array(0, 1)) as r from range(30)"),
                    "r"))
        .hasMessageContaining("row 21 has no integer");
    assertThatThrownBy(() -> Datasets.verify(session.range(3), "id"))
        .hasMessageContaining("arrays of integers");
  }
}

package fpa.cli;

import static fpa.cli.Run.fpa;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.storage.Logging;
import fpa.storage.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of path, on a real HDFS on loopback and on local files. */
@Tag("slow")
class HdfsTest {
  private static final String RECIPE = "polynomials(q=13,degree=5)";

  @TempDir static Path folder;
  private static MiniDFSCluster cluster;

  @BeforeAll
  static void start() throws IOException {
    Logging.configure(false, false);
    cluster =
        new MiniDFSCluster.Builder(new Configuration(), folder.resolve("dfs").toFile()).build();
  }

  @AfterAll
  static void stop() {
    cluster.shutdown();
  }

  static Stream<String> roots() {
    return Stream.of("hdfs://127.0.0.1:" + cluster.getNameNodePort() + "/", folder + "/");
  }

  private static byte[] bytes(String path) throws IOException {
    try (InputStream in = Place.of(path).open(0)) {
      return in.readAllBytes();
    }
  }

  @ParameterizedTest
  @MethodSource("roots")
  void filesPartsAndParquetHoldTheSameRows(String root) throws IOException {
    String plain = root + "_a [1], b.txt";
    assertThat(fpa("build " + RECIPE + " --out", plain).err()).isEmpty();
    for (String format : List.of("parts", "parquet")) {
      String path = root + format + " [2]";
      assertThat(fpa("build hadamard(n=4) --format " + format + " --out", path).err()).isEmpty();
      assertThat(fpa("convert --overwrite --to " + format, plain, "--out", path).err()).isEmpty();
      assertThat(fpa("convert --overwrite", path, "--out", root + "back.txt").err()).isEmpty();
      assertThat(bytes(root + "back.txt")).isEqualTo(bytes(plain));
      assertThat(fpa("verify --json --master local[2]", path).field("closestPair"))
          .isEqualTo(fpa("verify --json", plain).field("closestPair"));
    }
    assertThat(Place.of(root).children())
        .map(Place::fileName)
        .noneMatch(name -> name.startsWith(".") || name.contains("replaced"));
  }

  @ParameterizedTest
  @MethodSource("roots")
  void tablesResultsCheckpointsAndIngredients(String root) throws IOException {
    Run table =
        fpa(
            "table --max-n 8 --json --out "
                + root
                + "t/u --checkpoint "
                + root
                + "c --result "
                + root
                + "result.json");
    assertThat(new String(bytes(root + "result.json"), UTF_8))
        .isEqualTo(table.out())
        .contains("cells");
    assertThat(
            fpa("table --max-n 8 --json --overwrite --out "
                    + root
                    + "t/u --checkpoint "
                    + root
                    + "c")
                .out())
        .isEqualTo(table.out());
    fpa("build hadamard(n=8) --out " + root + "h.csv");
    assertThat(fpa("build split(\"" + root + "h.csv\",lambda=2) --dry-run --json").field("rows"))
        .isEqualTo("\"28\"");
    assertThat(fpa("verify " + root + "missing").err()).contains("no such file");
  }
}

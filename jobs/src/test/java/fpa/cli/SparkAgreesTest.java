package fpa.cli;

import static fpa.cli.Run.fpa;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every job gives the same answer in the process and on Spark. */
@Tag("slow")
class SparkAgreesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "volume --n 600 --lambda 3",
        "volume --n 12 --lambda 3 --method partitions",
        "bound --n 20 --lambda 4 --d 9",
        "polys --q 16..23 --degree 8"
      })
  void printsTheSame(String command) {
    assertThat(fpa(command + " --json --master local[2]").json())
        .isEqualTo(fpa(command + " --json").json());
  }

  @ParameterizedTest
  @CsvSource({
    "table --max-n 24,bounds.csv",
    "polys --q 13 --degree 10,''",
    "polys --rational --q 11 --degree 5,''",
    "'build split(trace(q=2,i=5,h=5,degree=5),lambda=1) --limit 150000',''"
  })
  void writesTheSameBytes(String command, String file) {
    List<String> ways = List.of("", " --master local[2]", " --master local[3] --partitions 7");
    for (int i = 0; i < ways.size(); i++) {
      Run run = fpa(command + ways.get(i) + " --out", folder.resolve("out" + i));
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(folder.resolve("out" + i).resolve(file))
          .isNotEmptyFile()
          .hasSameBinaryContentAs(folder.resolve("out0").resolve(file));
    }
  }

  @Test
  void findsTheSamePair() throws IOException {
    Path file = Run.randomArray(folder.resolve("_rows [1], copy.txt"), 30_000, 24, 4);
    assertThat(fpa("verify --json --master local[2]", file).json())
        .isEqualTo(fpa("verify --json", file).json());
  }

  @ParameterizedTest
  @ValueSource(strings = {"buckets", "symmetry --recipe polynomials(q=13,degree=5)"})
  void everyMethodFindsTheSamePair(String method) {
    Path file = folder.resolve("rows.txt");
    fpa("build polynomials(q=13,degree=5) --out", file);
    Run run = fpa("verify --json --master local[2] --method " + method, file);
    assertThat(run.field("method")).isEqualTo("\"" + method.split(" ", -1)[0] + "\"");
    assertThat(run.field("closestPair"))
        .isEqualTo(fpa("verify --json --method pairs", file).field("closestPair"));
  }

  @Test
  void namesTheSameLine() throws IOException {
    Path file = Run.randomArray(folder.resolve("rows.txt"), 10_000, 8, 4);
    Files.writeString(file, "0 1\n", StandardOpenOption.APPEND);
    assertThat(fpa("verify --master local[2]", file))
        .isEqualTo(fpa("verify", file))
        .extracting(Run::err)
        .asString()
        .contains("line 10001 ");
  }
}

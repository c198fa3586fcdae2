package fpa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, with counts that differ. */
class CompositionCommandsTest {
  @TempDir Path folder;

  @Test
  void aConstantWeightCodeIsBuiltAndVerified() {
    Path file = folder.resolve("a.txt");
    Run built = Run.fpa("build --json --n 16 --weight 4 --d 4 --out", file);
    assertThat(List.of(built.field("counts"), built.field("lambda"), built.field("rows")))
        .containsExactly("[12,4]", "null", "\"140\"");
    assertThat(Run.fpa("verify --weight 4 --d 4", file).out())
        .contains("valid constant weight code", "optimal");
    assertThat(Run.fpa("verify --weight 5", file).status()).isOne();
    Run plain = Run.fpa("verify", file);
    assertThat(plain.status()).isOne();
    assertThat(plain.out()).contains("pass --weight 4");
  }

  @Test
  void theCountsKeepTheirOrder() throws IOException {
    Path file = folder.resolve("a.txt");
    for (String command : List.of("build", "search --steps 50", "search --exact --steps 500")) {
      assertThat(
              Run.fpa(command + " --json --overwrite --counts 1,3,2 --d 4 --out", file)
                  .field("counts"))
          .isEqualTo("[1,3,2]");
      assertThat(Files.readAllLines(file))
          .isNotEmpty()
          .allMatch(
              line ->
                  Arrays.stream(line.split(" "))
                      .sorted()
                      .toList()
                      .equals(List.of("0", "1", "1", "1", "2", "2")));
    }
    Run settled = Run.fpa("settle --json --counts 1,3,2 --d 4");
    assertThat(List.of(settled.field("rows"), settled.field("finished")))
        .containsExactly("6", "true");
    assertThat(
            Run.fpa("verify --counts 1,3,2 --d 4", Files.writeString(file, settled.field("code")))
                .status())
        .isZero();
  }

  @Test
  void settleStartsFromTheKnownArray() {
    assertThat(
            Run.fpa("settle --json --steps 1 --n 20 --weight 8 --d 6")
                .json()
                .get("rows")
                .getAsInt())
        .isGreaterThanOrEqualTo(
            Run.fpa("bound --json --counts 12,8 --d 6").json().get("constructed").getAsInt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--counts 3,-1;negative count -1",
        "--n 5 --weight 6;between 0 and 5",
        "--weight 2;needs --n",
        "--n 6 --counts 3,2;sum to 5",
        "--counts 3,2 --weight 3;disagrees",
        "--counts 3,2 --lambda 2;disagrees",
        "--counts 3,2 --symbols 3;disagrees",
        "--counts 3,x;takes numbers",
        "--counts 400,200;512"
      })
  void badCountsAreRefused(String options, String cause) {
    for (String command : List.of("bound", "build --dry-run")) {
      Run run = Run.fpa(command + " --d 2 " + options);
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains(cause);
    }
  }

  @Test
  void aZeroIsDroppedAndTooFarADistanceGivesOne() {
    Run run = Run.fpa("bound --json --counts 6,0,2 --d 5");
    assertThat(run.err()).contains("a count of 0 is dropped");
    assertThat(List.of(run.field("counts"), run.field("lower"), run.field("upper")))
        .containsExactly("[6,2]", "\"1\"", "\"1\"");
    assertThat(Run.fpa("volume --json --n 7 --weight 3").field("spheres"))
        .isEqualTo("[\"1\",\"0\",\"12\",\"0\",\"18\",\"0\",\"4\",\"0\"]");
  }

  @Test
  void wordsThatAllStartWithOneAreReadAsTheyStand() throws IOException {
    assertThat(
            Run.fpa(
                    "verify --json --weight 3",
                    Files.writeString(folder.resolve("a.txt"), "11100\n10011\n11010\n10101\n"))
                .field("valid"))
        .isEqualTo("true");
  }

  @Test
  void aFindCarriesItsCountsAndServesTheirOtherOrders() throws IOException {
    Path find = folder.resolve("a.find");
    Path mine = folder.resolve("mine");
    Object[] search = {find, "--checkpoint", folder.resolve("state")};
    String rows =
        Run.fpa("search --json --counts 3,5,3 --d 6 --steps 400 --out", search).field("rows");
    assertThat(
            Run.fpa("search --json --counts 3,5,3 --d 6 --steps 400 --out", search).field("rows"))
        .isEqualTo(rows);
    assertThat(Files.readString(find)).startsWith("fpa find 4\nn=11 counts=3,5,3 d=6 rows=" + rows);
    assertThat(Run.fpa("catalogue", mine, "--counts", "5,3,3", "--add", find).status()).isOne();
    assertThat(Run.fpa("catalogue", mine, "--add", find, "triples(n=9)").status()).isZero();
    assertThat(Run.fpa("catalogue --weight 3", mine).out()).contains("A(9,4,3) >= 12", "1 find,");
    assertThat(
            Run.fpa(
                    "build --json --verify --no-stored-finds --counts 5,3,3 --d 6 --catalogue",
                    mine,
                    "--out",
                    folder.resolve("b.txt"))
                .field("rows"))
        .isEqualTo("\"" + rows + "\"");
    assertThat(Run.fpa("convert --counts 3,5,3", find, "--out", folder.resolve("c.csv")).status())
        .isZero();
    assertThat(Run.fpa("convert --counts 5,3,3", find, "--out", folder.resolve("d.csv")).status())
        .isOne();
  }

  @Test
  void noSymmetryExchangesUnequalCounts() throws IOException {
    assertThat(Run.fpa("search --counts 2,1 --d 2 --steps 1 --generator |(1,2) --out -").err())
        .contains("their counts are 2 and 1");
    assertThat(
            Run.fpa(
                    "verify --counts any",
                    Files.writeString(
                        folder.resolve("a.find"),
                        "fpa find 4\nn=3 counts=2,1 d=2 rows=2\ngroup\n0 1 2 | 1 0\n001\n"))
                .err())
        .contains("line 4", "their counts");
  }

  @Test
  void aUnionCarriesItsCounts() throws IOException {
    Path union = folder.resolve("a.union");
    Run.fpa("build cosets(bch(q=2,n=8,d=4),weight=3,shifts=[[1,0,0,0,0,0,0,0]]) --out", union);
    assertThat(Files.readString(union)).startsWith("fpa union 2\n8;5,3;4;7;");
    assertThat(Run.fpa("verify --weight 3 --d 4", union).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "quadruples(n=16)",
        "all(counts=[3,1,2])",
        "product(triples(n=7),all(counts=[1,2,2]))"
      })
  void aMessageComesBack(String recipe) throws IOException {
    Path message = Files.writeString(folder.resolve("message"), "any counts");
    Run.fpa("encode", recipe, "--in", message, "--out", folder.resolve("sent"));
    Files.writeString(
        folder.resolve("received"),
        Files.readString(folder.resolve("sent")).replaceAll("(?m)^\\d", "?"));
    assertThat(Run.fpa("decode", recipe, "--in", folder.resolve("received"), "--out", "-").out())
        .isEqualTo("any counts");
    assertThat(Run.fpa("simulate --json --words 100", recipe).field("errors")).isEqualTo("0");
  }

  private static Map<Path, String> files(Path table) throws IOException {
    Map<Path, String> texts = new HashMap<>();
    try (Stream<Path> all = Files.walk(table)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        texts.put(table.relativize(file), Files.readString(file));
      }
    }
    return texts;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "weight --max-n 11;7,,4,7,7,7,;4 3;| 7 | 3 | 7 [7]",
        "composition --max-n 7;6,,6,2,2,2,;3 2 1;## n = 6, counts 3,2,1"
      })
  void aTableIsTheSameOnEveryMasterAndPassesItsAudit(
      String range, String start, String counts, String markdown) throws IOException {
    Path table = folder.resolve("a");
    assertThat(Run.fpa("table --audit --family " + range + " --out", table).out())
        .contains("audit passed");
    Run.fpa(
        "table --master local[2] --family " + range + " --out",
        folder.resolve("b"),
        "--checkpoint",
        folder.resolve("state"));
    Run.fpa(
        "table --master local[2] --family " + range + " --out",
        folder.resolve("c"),
        "--checkpoint",
        folder.resolve("state"));
    assertThat(files(table))
        .isEqualTo(files(folder.resolve("b")))
        .isEqualTo(files(folder.resolve("c")));
    String csv = Files.readString(table.resolve("bounds.csv"));
    assertThat(csv)
        .isEqualTo(Run.fpa("table --family " + range + " --out -").out())
        .contains("against_published,counts\n");
    assertThat(csv.lines()).anyMatch(line -> line.startsWith(start) && line.endsWith("," + counts));
    assertThat(Files.readString(table.resolve("bounds.md"))).contains(markdown);
    Files.writeString(
        table.resolve("bounds.csv"),
        csv.replaceAll("(?m)^(" + start.substring(0, 7) + ")\\d", "$11"));
    assertThat(Run.fpa("table --audit --audit-rows 0 --out", table).out())
        .contains("the upper bound 1 is below", "audit failed");
  }

  @Test
  void aTableSearchesItsOwnCells() throws IOException {
    assertThat(
            Run.fpa(
                    "table --json --family weight --min-n 13 --max-n 13 --no-stored-finds --forms"
                        + " csv --search 2s --out",
                    folder)
                .json()
                .get("improved")
                .getAsInt())
        .isPositive();
    assertThat(Files.readString(folder.resolve("finds/effort.csv")))
        .containsPattern("\n13,\\d+ \\d+,");
  }

  @Test
  void aTablePastTheLimitIsRefusedWithWhatNarrowsIt() {
    assertThat(Run.fpa("table --family composition --max-n 400 --out", folder).err())
        .contains("past the limit of 2000000", "--symbols");
    assertThat(Run.fpa("table --family weight --max-n 512 --out", folder).err())
        .contains("--max-weight");
  }
}

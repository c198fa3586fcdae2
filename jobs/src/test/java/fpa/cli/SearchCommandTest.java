package fpa.cli;

import static fpa.cli.Run.fpa;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import fpa.construct.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchCommandTest {
  @TempDir Path folder;

  private Run run(String command) {
    return fpa(command.replace("DIR", folder.toString()));
  }

  @Test
  void stopsAtTheUpperBoundAndWritesAnArrayThatVerifies() {
    assertThat(run("search --n 6 --lambda 2 --d 4 --time 5m --out DIR/a.txt").out())
        .contains("15 rows", "optimal");
    assertThat(run("verify DIR/a.txt --d 4 --json").field("rows")).isEqualTo("15");
    assertThat(run("search --n 6 --lambda 2 --d 4 --out DIR/a.txt").err()).contains("--overwrite");
    assertThat(run("search --n 6 --lambda 2 --d 5 --extend DIR/a.txt --out DIR/b.txt").err())
        .contains("breaks the distance", "differ in 4 places");
    assertThat(run("search --n 6 --lambda 1 --d 5 --extend DIR/a.txt --out DIR/b.txt").err())
        .contains("lambda = 2");
    assertThat(folder.toFile().list()).containsExactly("a.txt");
  }

  @Test
  void anExactSearchProvesWhatTheRulesCannot() {
    Run run = run("search --n 6 --lambda 1 --d 5 --exact --time 5m --json --out DIR/a.txt");
    assertThat(Stream.of("rows", "upper", "finished").map(run::field))
        .containsExactly("18", "\"18\"", "true");
    assertThat(
            run("search --n 8 --lambda 2 --d 5 --exact --steps 20 --json --out DIR/b.txt")
                .field("finished"))
        .isEqualTo("false");
  }

  @Test
  void anUnfinishedExactSearchGoesOnFromItsCheckpointOnSpark() {
    String search =
        "search --n 6 --lambda 1 --d 5 --exact --json --checkpoint DIR/saved --out DIR/a.txt"
            + " --steps ";
    assertThat(run(search + 1).field("finished")).isEqualTo("false");
    assertThat(run(search + "1000000 --master local[2]").field("finished")).isEqualTo("true");
    assertThat(run(search + 1).field("finished")).isEqualTo("true");
  }

  @Test
  void aCompositionIsSettledFromItsCheckpointOnSpark() {
    String settle = "settle --counts 2,3,3 --d 5 --json --checkpoint DIR/saved --steps ";
    assertThat(run(settle + 1).field("finished")).isEqualTo("false");
    assertThat(Stream.of("rows", "finished").map(run(settle + "1000000 --master local[2]")::field))
        .containsExactly("16", "true");
    assertThat(run(settle + 1).json().getAsJsonArray("code")).hasSize(16);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "3,0 --d 2;two counts",
        "4 --d 2;two counts",
        "3,2 --d 6;d must",
        "9,9,9 --d 5;past the limit",
        "35,1,1 --d 3;64 bits",
        "60,60 --d 3;sum of the counts"
      })
  void aCompositionThatCannotBeSettledIsRefused(String arguments, String cause) {
    Run run = run("settle --counts " + arguments);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void aFindMayHaveMoreRowsThanCanBeListed() {
    Run run = run("search --n 20 --lambda 2 --d 9 --steps 1500 --tasks 2 --json --out DIR/a.find");
    long rows = Long.parseLong(run.field("rows"));
    assertThat(rows).isGreaterThan(1 << 22);
    assertThat(run("catalogue DIR").out()).contains("M_2(20,9) >= " + rows);
    assertThat(
            run("build array(\"DIR/a.find\",d=9) --limit 20000 --verify --json --out DIR/a.txt")
                .field("size"))
        .isEqualTo("\"" + rows + "\"");
    assertThat(run("build array(\"DIR/a.find\",d=12) --limit 1 --out DIR/b.txt").status()).isOne();
  }

  @Test
  void aSeedAndStepsGiveTheSameArrayOnSparkAndFromACheckpoint() {
    String search = "search --n 12 --lambda 3 --d 7 --seed 5 --tasks 2 ";
    run(search + "--steps 1000 --out DIR/a.txt");
    run(search + "--steps 500 --checkpoint DIR/saved --out DIR/b.txt");
    assertThat(
            run(search
                    + "--steps 1000 --checkpoint DIR/saved --master local[2] --json --out"
                    + " DIR/b.txt")
                .field("steps"))
        .isEqualTo("1000");
    assertThat(folder.resolve("b.txt")).hasSameBinaryContentAs(folder.resolve("a.txt"));
    assertThat(
            run(search.replace("5", "6") + "--steps 9 --checkpoint DIR/saved --out DIR/c.txt")
                .err())
        .contains("belongs to");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void namedGeneratorsAreSymmetriesOfTheResult(int seed) {
    String cycle = " --generator (1,2,3,4,5,6,7)";
    assertThat(
            run("search --n 8 --lambda 4 --d 4 --json --out DIR/a.find --seed " + seed + cycle)
                .field("rows"))
        .isEqualTo("14");
    assertThat(run("verify DIR/a.find --json" + cycle).field("method")).isEqualTo("\"symmetry\"");
    assertThat(run("verify DIR/a.find --generator (1,2)"))
        .extracting(Run::status, run -> run.err().contains("no symmetry"))
        .containsExactly(2, true);
  }

  @Test
  void theCatalogueListsEveryFindWithAllItsRows() {
    assertThat(run("catalogue --json").json().getAsJsonArray("finds"))
        .map(find -> find.getAsJsonObject().get("rows").getAsLong())
        .anyMatch(rows -> rows > Integer.MAX_VALUE)
        .containsExactlyElementsOf(
            Catalogue.STORED.entries().stream()
                .map(entry -> entry.rows().longValueExact())
                .toList());
  }

  @Test
  void aSweepFillsAFolderThatThePlannerUses() {
    JsonObject sweep =
        run("search --n 12 --lambda 3 --d 6..8 --no-stored-finds --steps 1000 --tasks 2 --json"
                + " --out DIR/finds")
            .json();
    JsonObject find = sweep.getAsJsonArray("finds").get(0).getAsJsonObject();
    Run bound =
        run(
            "bound --n 12 --lambda 3 --no-stored-finds --catalogue DIR/finds --json --d "
                + find.get("d"));
    assertThat(bound.json().get("constructed").getAsLong())
        .isGreaterThanOrEqualTo(find.get("rows").getAsLong());
    assertThat(bound.field("recipe")).contains("finds/n12-lambda3-");
    assertThat(run("catalogue DIR/finds").out()).endsWith(", verified\n");
  }

  @Test
  void aSearchSaysHowItStandsAndItsCommandStartsFromTheLargerArray() {
    JsonObject weak = run("search --n 10 --lambda 1 --d 9 --steps 8 --json --out DIR/a.txt").json();
    long own = run("bound --n 10 --lambda 1 --d 9 --json").json().get("constructed").getAsLong();
    assertThat(weak.get("constructed").getAsLong())
        .isEqualTo(own)
        .isGreaterThan(weak.get("rows").getAsLong());
    assertThat(weak.get("larger").getAsBoolean()).isFalse();
    String command = weak.get("extendCommand").getAsString().replace("./fpa ", "").replace("'", "");
    assertThat(run(command + " --json").json().get("rows").getAsLong()).isGreaterThanOrEqualTo(own);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.txt", "a-extended.txt");
    assertThat(run("search --n 6 --lambda 2 --d 4 --steps 2000 --out DIR/b.txt").out())
        .contains("fpa's own array has as many rows");
  }

  @Test
  void anArrayIsLargerThanFpasOwnExactlyIfItHasMoreRows() {
    JsonObject result =
        run("search --n 12 --lambda 3 --d 6 --steps 1 --no-stored-finds --json --extend"
                + " found(n=12,lambda=3,d=6,rows=1320) --out DIR/a.txt")
            .json();
    assertThat(result.get("larger").getAsBoolean())
        .isEqualTo(result.get("rows").getAsLong() > result.get("constructed").getAsLong());
    assertThat(result.get("rows").getAsLong()).isGreaterThanOrEqualTo(1320);
  }

  @Test
  void aUnionOfCosetsIsWrittenAsRowsAndNamedByItsRecipe() {
    JsonObject result =
        run("search --n 21 --lambda 7 --d 9 --steps 3000 --tasks 2 --json --out DIR/a.find").json();
    assertThat(result.get("recipe").getAsString()).startsWith("cosets(");
    for (String array : List.of("DIR/a.find", result.get("recipe").getAsString())) {
      assertThat(run("verify --d 9 --json " + array).json().get("rows"))
          .isEqualTo(result.get("rows"));
    }
  }

  @Test
  void aResumedSearchReplacesOnlyWhatItWroteAndWritesTheSameArray() throws IOException {
    String search =
        "search --n 12 --lambda 3 --d 7 --steps 2000 --seed 5 --checkpoint DIR/saved --out DIR/";
    run(search + "a.txt");
    String array = Files.readString(folder.resolve("a.txt"));
    assertThat(run(search + "a.txt").status()).isZero();
    assertThat(folder.resolve("a.txt")).hasContent(array);
    for (Map.Entry<String, String> other :
        Map.of("copy.txt", array, "notes.txt", "mine", "a.txt", "edited").entrySet()) {
      Path file = Files.writeString(folder.resolve(other.getKey()), other.getValue());
      assertThat(run(search + other.getKey()).err()).contains("--overwrite");
      assertThat(file).hasContent(other.getValue());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--n 6 --lambda 2 --d 1;between 2 and 6",
        "--n 6 --lambda 2 --d 7;between 2 and 6",
        "--n 6 --lambda 2 --d 4 --time soon;not a time",
        "--n 6 --lambda 2 --d 4 --time 0s;not a time",
        "--n 6 --lambda 2 --d 4 --time 5s7;not a time",
        "--n 6 --lambda 2 --d 4 --steps 0;at least 1",
        "--n 6 --lambda 2 --d 4 --generator (1,2,2);no permutation",
        "--n 66 --lambda 2 --d 9;64 places",
        "--n 6 --lambda 6 --d 2;two symbols",
        "--n 16 --lambda 2 --d 9 --exact;limit",
        "--n 14 --lambda 1 --d 9 --generator (1,2) --generator"
            + " (1,2,3,4,5,6,7,8,9,10,11,12,13,14);2^34 elements",
        "--n 6..8 --exact;one cell",
        "--n 7 --lambda 2..3;empty"
      })
  void badInputGetsOneLineAndLeavesNothing(String options, String cause) {
    Run run = run("search --out DIR/a " + options);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(cause);
    assertThat(folder).isEmptyDirectory();
  }
}

package fpa.cli;

import static fpa.cli.Run.fpa;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recipes, finds and catalogues, wherever a command reads or writes an array. */
class StoredArraysTest {
  private static final String FOUND = "found(n=12,lambda=3,d=6,rows=1320)";
  private static final String COSETS =
      "cosets(reedsolomon(q=2,n=6,k=1),lambda=3,shifts=[[0,0,0,1,1,1],[0,1,1,0,0,1]])";

  @TempDir Path folder;

  private Run run(String command) {
    return fpa(command.replace("DIR", folder.toString()));
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {FOUND, COSETS, "split(hadamard(n=12),lambda=3)", "pgl(q=7)"})
  void aRecipeStandsForTheFileThatItBuilds(String recipe) throws IOException {
    run("build " + recipe + " --out DIR/built.txt");
    Run ofRecipe = run("verify --json " + recipe);
    Run ofFile = run("verify --json DIR/built.txt");
    for (String field : List.of("valid", "rows", "distance", "closestPair")) {
      assertThat(ofRecipe.field(field)).isEqualTo(ofFile.field(field));
    }
    run("convert " + recipe + " --out DIR/converted.txt");
    assertThat(lines("converted.txt")).isEqualTo(lines("built.txt"));
    assertThat(run("catalogue DIR/mine --add " + recipe).status()).isZero();
    assertThat(run("catalogue DIR/mine").out()).contains(">= " + ofFile.field("rows") + "\t");
    for (String writer :
        List.of("build --verify " + recipe, "convert " + recipe, "convert DIR/built.txt")) {
      assertThat(run(writer + " --overwrite --out DIR/a.find").status()).isZero();
      assertThat(lines("a.find").get(0)).isEqualTo("fpa find 1");
      run("convert DIR/a.find --overwrite --out DIR/back.txt");
      assertThat(lines("back.txt")).containsExactlyInAnyOrderElementsOf(lines("built.txt"));
    }
  }

  @Test
  void aLargeFindIsWrittenAsItIsStored() {
    run("build found(n=16,lambda=1,d=8,rows=12579840) --out DIR/a.find");
    assertThat(folder.resolve("a.find"))
        .hasSameTextualContentAs(
            Path.of("src/test/resources/release-2/finds/n16-lambda1-d8-rows12579840.find"));
  }

  @Test
  void aUnionIsBuiltAndThenReadAsItsRecipe() {
    assertThat(run("build " + COSETS + " --verify --out DIR/a.union").out())
        .contains("minimum distance is 2");
    assertThat(folder.resolve("a.union")).hasContent("fpa union 1\n6;3;2;4;" + COSETS + "\n");
    assertThat(run("verify --json DIR/a.union").field("rows")).isEqualTo("4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "build all(n=12,lambda=1) --out DIR/a.find;479001600 rows",
        "build hadamard(n=68) --out DIR/a.find;68 places",
        "build hadamard(n=8) --to csv --out DIR/a.find;leave out --to",
        "build hadamard(n=8) --out DIR/a.union;cosets(...)",
        "convert hadamard(n=8) --out DIR/a.union;cosets(...)",
        "search --n 6 --lambda 2 --d 4 --out DIR/a.union;cosets(...)",
        "catalogue DIR/mine --add all(n=12,lambda=1);479001600 rows",
        "verify all(n=13,lambda=1);past the limit",
        "verify found(n=23,lambda=1,d=12,rows=20646743040);by its orbits",
        "verify hadamard(n=8) --skip 1;only --transpose",
        "verify hadamrd(n=8);did you mean hadamard",
        "verify hadamard(n=8;character",
        "verify code(1).txt;no such file"
      })
  void whatCannotBeDoneIsRefusedAndLeavesNothing(String command, String cause) {
    Run run = run(command);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anArrayIsCheckedBeforeItIsAdded() throws IOException {
    run("build hadamard(n=8) --out DIR/good.txt");
    Files.writeString(folder.resolve("bad.txt"), "0 1\n0 1\n");
    assertThat(run("catalogue DIR/mine --add DIR/good.txt DIR/bad.txt").status()).isEqualTo(1);
    assertThat(folder.resolve("mine")).doesNotExist();
    assertThat(run("catalogue DIR/mine --add DIR/good.txt").out())
        .contains("n8-lambda4-d4-rows14.find");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "fpa find 1\nn=8 lambda=4 d=4 rows=14\n00001111\n",
        "fpa find 1\nn=8 lambda=4 d=4 rows=1\n00001111\n"
      })
  void aDamagedFileInTheWayStopsEveryAddition(String damaged) throws IOException {
    Path file = Files.writeString(folder.resolve("n8-lambda4-d4-rows14.find"), damaged);
    Run run = run("catalogue DIR --add hadamard(n=4) hadamard(n=8)");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(file.toString(), "damaged");
    assertThat(folder.toFile().listFiles()).containsExactly(file.toFile());
  }

  @Test
  void theSourceOfFpasOwnCatalogueGrowsByItsListAndItsFiles() throws IOException {
    Files.writeString(folder.resolve("entries.txt"), "# entries\n");
    Files.writeString(folder.resolve("n12.finds"), "");
    for (int twice = 0; twice < 2; twice++) {
      assertThat(run("catalogue DIR --add " + FOUND + " " + COSETS + " hadamard(n=12)").status())
          .isZero();
    }
    assertThat(lines("entries.txt"))
        .containsExactly(
            "# entries",
            "12;3;6;1320;" + FOUND,
            "6;3;2;4;" + COSETS,
            "12;6;6;22;found(n=12,lambda=6,d=6,rows=22)");
    assertThat(lines("n12.finds"))
        .filteredOn(line -> line.startsWith("n="))
        .containsExactly("n=12 lambda=3 d=6 rows=1320", "n=12 lambda=6 d=6 rows=22");
    assertThat(run("catalogue DIR").status()).isEqualTo(2);
  }
}

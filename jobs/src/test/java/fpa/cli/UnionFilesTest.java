package fpa.cli;

import static fpa.cli.Run.fpa;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnionFilesTest {
  /** Its rows are 000111, 011001 and their complements, at distances 2, 4 and 6. */
  private static final String RECIPE =
      "cosets(reedsolomon(q=2,n=6,k=1),lambda=3,shifts=[[0,0,0,1,1,1],[0,1,1,0,0,1]])";

  private static final String VERSION_1 = "fpa union 1\n6;3;2;4;" + RECIPE + "\n";

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("a.union"), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --master local[2]"})
  void aUnionIsAddedAndListedWithItsRecipe(String master) throws IOException {
    Path mine = folder.resolve("mine");
    Run added = fpa("catalogue" + master, mine, "--add", write(VERSION_1.replace("\n", "\r\n")));
    assertThat(added.status()).as(added.err()).isZero();
    assertThat(mine.resolve("n6-lambda3-d2-rows4.union")).hasContent(VERSION_1);
    assertThat(fpa("catalogue" + master, mine).out()).contains("M_3(6,2) >= 4\t" + RECIPE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "6;3;2;4|6;3;4;4|1|has n=6 lambda=3 d=2 rows=4",
        "6;3;2;4|6;3;2;5|1|has n=6 lambda=3 d=2 rows=4",
        "6;3;2;4|6;2;2;4|1|has n=6 lambda=3 d=2 rows=4",
        "6;3;2;4|6;4;2;4|2|divide",
        "union 1|union 3|2|later release",
        "]])|]|2|character",
        "[[0,0,0,1,1,1],[0,1,1,0,0,1]]|\"shifts.txt\"|2|no file"
      })
  void aFalseOrDamagedUnionStopsATable(String part, String damage, int status, String message)
      throws IOException {
    write(VERSION_1.replace(part, damage));
    Run run = fpa("table --max-n 6 --catalogue", folder, "--out", folder.resolve("out"));
    assertThat(run.err()).contains("a.union", message);
    assertThat(run.status()).isEqualTo(status);
    assertThat(folder.resolve("out/bounds.csv")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"verify", "verify --format nested"})
  void itsMatricesAreNotReadAsRows(String command) throws IOException {
    Run run = fpa(command, Files.move(write(VERSION_1), folder.resolve("a.txt")));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("holds a recipe and no rows");
  }

  @Test
  void aSearchVerifiesTheUnionsThatItGoesOnFrom() throws IOException {
    write(VERSION_1.replace("6;3;2;4", "6;3;2;5"));
    assertThat(
            fpa("table --max-n 6 --search 1s --catalogue", folder, "--out", folder.resolve("out"))
                .status())
        .isEqualTo(1);
  }
}

package fpa.cli;

import static fpa.cli.Run.fpa;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.construct.Recipe;
import fpa.construct.builtin.Constructions;
import fpa.construct.signature.Construction;
import fpa.core.Runner;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCommandTest {
  @TempDir Path folder;

  @Test
  void writesTheDefaultFormAndItsExactBytes() throws IOException {
    Path file = folder.resolve("a.txt");
    Run run = fpa("build shifts(n=11,lambda=1) --limit 2 --verify --json --out", file);
    assertThat(Files.readString(file))
        .isEqualTo("0 1 2 3 4 5 6 7 8 9 10\n1 2 3 4 5 6 7 8 9 10 0\n");
    assertThat(
            List.of(
                run.field("rows"),
                run.field("size"),
                run.field("bytes"),
                run.field("measuredDistance")))
        .containsExactly("\"2\"", "\"11\"", "\"46\"", "11");
  }

  @Test
  void buildsWhatBoundReports() {
    Run bound = fpa("bound --n 10 --lambda 2 --d 6 --json");
    Run build = fpa("build --n 10 --lambda 2 --d 6 --json --out", folder.resolve("a.txt"));
    assertThat(build.field("recipe")).isEqualTo(bound.field("recipe"));
    assertThat('"' + fpa("verify --d 6 --json", folder.resolve("a.txt")).field("rows") + '"')
        .isEqualTo(bound.field("constructed"));
  }

  @Test
  void anArrayTooLargeIsRefusedButCanBeDescribed() {
    Run refused = fpa("build all(n=30,lambda=1) --out", folder.resolve("a.txt"));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("--limit");
    assertThat(fpa("build all(n=30,lambda=1) --dry-run --json").field("rows"))
        .isEqualTo("\"265252859812191058636308480000000\"");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aRefutedIngredientExitsWithOne() {
    assertThat(fpa("build hadamard([[1,1],[1,1]]) --out", folder.resolve("a.txt")).status())
        .isEqualTo(1);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void everyConstructionCanTravelToAnExecutor() throws IOException {
    for (Construction construction : Constructions.ALL) {
      if (!construction.name().equals("file")) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes)
            .writeObject(Recipe.parse(construction.example()).build(Runner.inProcess()));
        assertThat(bytes.size()).as(construction.name()).isLessThan(20_000);
      }
      assertThat(fpa("recipes").out()).contains(construction.usage(), construction.example());
    }
  }
}

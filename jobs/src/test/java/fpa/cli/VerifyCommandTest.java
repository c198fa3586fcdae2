package fpa.cli;

import static fpa.cli.Run.fpa;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
  @TempDir Path folder;

  private Run verify(String text, String options) throws IOException {
    return fpa("verify " + options, Files.writeString(folder.resolve("a.txt"), text));
  }

  @Test
  void aConstantCompositionStillGetsItsDistance() throws IOException {
    Run run = verify("0 0 1\n0 1 0\n", "--json");
    assertThat(
            List.of(
                run.status() + "",
                run.field("composition"),
                run.field("distance"),
                run.field("lambda")))
        .containsExactly("1", "{\"0\":2,\"1\":1}", "2", "null");
  }

  @Test
  void suggestsTransposingAndTheHadamardRecipe() throws IOException {
    String runs = "0 0 0\n0 1 1\n1 0 1\n1 1 0\n";
    assertThat(verify(runs, "").out())
        .contains("row 1 (line 1) holds the symbol 0 3 times, but row 2", "pass --transpose");
    assertThat(verify(runs, "--transpose --distribution").out())
        .contains("3 rows, n = 4", "pairs at distance 2: 3\nequidistant");
    assertThat(verify("++++\n+-+-\n++--\n+--+", "").out()).contains("fpa build 'hadamard(file(");
  }

  @Test
  void aRemedyIsPutAsTheOptionThatSettlesIt() throws IOException {
    assertThat(verify("12", "").err()).endsWith("; pass --format digits or --format masks\n");
    assertThat(verify("{\"a\": [[0,1],[1,0]], \"b\": [[1,0],[0,1]]}", "").err())
        .endsWith(
            "; choose with --array 1 to 2, or by name ('a', 'b'), or join them with --array all\n");
    assertThat(verify("3\n5\n6\n9\n", "").err())
        .endsWith("; pass --skip 1 to drop it, or --skip 0 to keep it\n");
    assertThat(verify("3\n5\n12\n", "").out()).contains("; --n gives another\n");
  }

  @Test
  void setsTheArrayBesideTheBounds() {
    fpa("build hadamard(n=12) --out", folder.resolve("h.tex"));
    assertThat(fpa("verify", folder.resolve("h.tex")).out())
        .contains("22 rows; the upper bound is 22: optimal");
  }
}

package fpa.cli;

import static fpa.cli.Run.fpa;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Small files that invite a wrong reading, each with its right one in expected.csv. */
class MisleadingInputsTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs");

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/inputs/expected.csv", numLinesToSkip = 1)
  void eachIsReadRightlyOrRefused(
      String file, String arguments, String outcome, int n, int rows, Integer distance) {
    Run run = fpa(arguments.replace("{}", INPUTS.resolve(file).toString()) + " --json");
    if (outcome.equals("read-or-refuse") && run.status() == 2) {
      assertThat(run.err()).containsAnyOf("pass --lines 1-" + (rows + 1), "(row, column, symbol)");
      return;
    }
    assertThat(run.status()).as(run.err()).isEqualTo(outcome.equals("reject") ? 1 : 0);
    assertThat(Stream.of("n", "rows", "distance").map(run::field))
        .containsExactly("" + n, "" + rows, "" + distance);
  }

  @Test
  void aMissedDistanceIsReportedBesideUnequalCounts() {
    Path file = INPUTS.resolve("weight2_distance2.txt");
    assertThat(fpa("verify --d 4 --json", file).field("problem"))
        .contains("not uniform", "fewer than d = 4");
    assertThat(fpa("verify --weight 2", file).out()).startsWith("valid constant weight code");
    assertThat(fpa("verify --counts 3,2", file).status()).isZero();
    assertThat(fpa("verify --counts 2,3 --json", file).field("problem"))
        .contains("[3, 2], not [2, 3]");
    assertThat(fpa("verify --counts 3,x", file).status()).isEqualTo(2);
    assertThat(fpa("verify --json", INPUTS.resolve("oa_constant_first_run.txt")).field("symbols"))
        .isEqualTo("3");
  }
}

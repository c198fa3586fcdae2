package fpa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.array.FrequencyArray;
import fpa.array.Shape;
import fpa.bound.Bound;
import fpa.bound.Bounds;
import fpa.construct.Recipe;
import fpa.core.Runner;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import fpa.field.Field;
import fpa.polynomial.PermutationPolynomials;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The example of docs/library.md. */
class GuideTest {
  @Test
  void example() {
    // begin
    Runner runner = Runner.inProcess();
    FrequencyArray array = Recipe.parse("split(hadamard(n=12),lambda=3)").build(runner);
    Verdict verdict = new Verifier(runner).verify(array); // 44 rows at distance 6
    Bound bound = Bounds.cell(new Shape(12, 6), 6, runner); // exactly 22
    BigInteger count = PermutationPolynomials.of(Field.of(11), 7).count(runner); // 272250
    // end
    assertThat(verdict.rows()).isEqualTo(44);
    assertThat(verdict.distance()).hasValue(6);
    assertThat(List.of(bound.lower(), bound.upper())).containsOnly(BigInteger.valueOf(22));
    assertThat(count).isEqualTo(272_250);
  }

  @Test
  void theGuideShowsThisCode() throws IOException {
    String source = Files.readString(Path.of("src/test/java/fpa/GuideTest.java"));
    String code =
        source
            .substring(source.indexOf("// begin\n") + 9, source.indexOf("    // end"))
            .replaceAll("(?m)^    ", "");
    assertThat(Path.of("../docs/library.md")).content(UTF_8).contains(code);
  }
}

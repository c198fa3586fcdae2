package fpa.derive.code;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.code.CodesTest;
import fpa.code.LinearCode;
import fpa.code.StoredCode;
import fpa.field.Field;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodeSearchTest {
  @Test
  void theSearchFindsTheTernaryGolayCode() {
    assertThat(new CodeSearch(12, 100).find(Oracle.RUNNER))
        .extracting(StoredCode::line)
        .anyMatch(line -> line.startsWith("3;12;6;5;"));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 8, 9})
  void everyCodeOfTheSearchHasTheDistanceThatItClaims(int q) {
    int longest = q < 5 ? 18 : 12;
    BestCodes best = new BestCodes(Field.of(q), longest);
    for (int n = 2; n <= longest; n++) {
      for (int k = 1; k <= n && Math.pow(q, k) < 5000; k++) {
        LinearCode code = best.get(n, k).orElseThrow().code();
        assertThat(List.of(code.length(), code.dimension())).containsExactly(n, k);
        assertThat(CodesTest.leastWeight(code)).isGreaterThanOrEqualTo(code.distance());
        code.scaledToSumZero()
            .ifPresent(
                scaled ->
                    assertThat(List.of(scaled.sumsToZero(), CodesTest.leastWeight(scaled)))
                        .containsExactly(true, CodesTest.leastWeight(code)));
      }
    }
  }
}

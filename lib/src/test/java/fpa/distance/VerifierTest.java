package fpa.distance;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.core.Kernel;
import fpa.core.Runner;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VerifierTest {
  private final Verifier verifier = new Verifier(RUNNER);

  @Test
  void example24OfThePaper() {
    int[][] rows = {{1, 1, 1, 0, 0, 0}, {1, 0, 0, 1, 1, 0}, {0, 1, 0, 1, 0, 1}, {0, 0, 1, 0, 1, 1}};
    Verdict verdict = verifier.claiming(4).verify(rows);
    assertThat(verdict.valid()).isTrue();
    assertThat(verdict.lambda()).hasValue(3);
    assertThat(verdict.distance()).hasValue(4);
    assertThat(verifier.claiming(5).verify(rows).problem())
        .contains("rows 1 and 2 differ in 4 places, fewer than d = 5");
  }

  @Test
  void oneRowAndOneSymbolAreArrays() {
    Verdict verdict = verifier.claiming(3).verify(new int[][] {{1, 1, 1}});
    assertThat(verdict.valid()).isTrue();
    assertThat(verdict.lambda()).hasValue(3);
    assertThat(verdict.distance()).isEmpty();
    assertThat(verdict.closestPair()).isEmpty();
  }

  @Test
  void repeatedRowsAreAtDistanceZero() {
    Verdict verdict = verifier.verify(new int[][] {{1, 2}, {2, 1}, {2, 1}});
    assertThat(verdict.problem()).contains("rows 2 and 3 are equal");
    assertThat(verdict.distance()).hasValue(0);
  }

  @Test
  void namesTheFirstRowThatIsNoLambdaPermutation() {
    assertThat(verifier.verify(new int[][] {{0, 0, 1, 1}, {0, 1, 0, 1}, {0, 1, 1, 1}}).problem())
        .contains("row 3 holds the symbol 0 once, but row 1 holds it 2 times");
    assertThat(verifier.verify(new int[][] {{0, 1}, {1, 2}}).problem())
        .contains("row 2 holds the symbol 2, which row 1 does not");
    assertThat(verifier.verify(new int[][] {{0, 0, 1}, {0, 1, 0}}).problem())
        .contains("row 1 holds the symbol 0 2 times but the symbol 1 once");
  }

  @Test
  void manyPiecesGiveTheFirstClosestPairOnAnyNumberOfThreads() {
    int[][] rows = Oracle.randomRows(new Random(7), 9000, 20, 4);
    Verdict.Pair expected = Oracle.closest(rows);
    for (int threads : new int[] {1, 3}) {
      for (Kernel kernel : List.of(Kernel.VECTOR, Kernel.SCALAR)) {
        Verdict verdict = new Verifier(Runner.inProcess(threads)).using(kernel).verify(rows);
        assertThat(verdict.closestPair()).contains(expected);
        assertThat(verdict.kernel()).isEqualTo(kernel);
      }
    }
  }

  @Test
  void aRunThatStopsEarlyNamesAViolationAndClaimsNoDistance() {
    int[][] rows = Oracle.randomRows(new Random(8), 9000, 24, 4);
    Verdict verdict = new Verifier(RUNNER, OptionalInt.of(12), Kernel.SCALAR, 0).verify(rows);
    assertThat(verdict.valid()).isFalse();
    assertThat(verdict.distance()).isEmpty();
    assertThat(verdict.closestPair()).contains(Oracle.closest(Arrays.copyOf(rows, 4096)));
  }
}

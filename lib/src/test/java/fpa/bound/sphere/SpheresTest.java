package fpa.bound.sphere;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.bound.Spheres;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SpheresTest {
  private static List<BigInteger> sizes(
      Composition composition, int radius, Spheres.Method method) {
    return Spheres.of(composition, radius, method, RUNNER).sizes();
  }

  @ParameterizedTest
  @CsvSource({"1,1", "4,4", "7,1", "8,2", "9,3", "12,4", "14,7"})
  void bothMethodsMatchBruteForce(int n, int lambda) {
    List<int[]> words = Oracle.allWords(n, lambda);
    long[] counts = new long[n + 1];
    words.forEach(word -> counts[Oracle.distance(words.get(0), word)]++);
    for (Spheres.Method method : Spheres.Method.values()) {
      assertThat(sizes(Composition.equal(n, lambda), n, method))
          .isEqualTo(Arrays.stream(counts).mapToObj(BigInteger::valueOf).toList());
    }
  }

  @ParameterizedTest
  @EnumSource(Spheres.Method.class)
  void bothMethodsMatchTheOeis(Spheres.Method method) {
    // A059056, A000459, A059073 and A059074.
    assertThat(sizes(Composition.equal(8, 2), 8, method))
        .map(BigInteger::intValue)
        .containsExactly(1, 0, 24, 64, 246, 480, 736, 672, 297);
    assertThat(sizes(Composition.equal(18, 2), 18, method).get(18)).isEqualTo(1596005408152L);
    assertThat(sizes(Composition.equal(24, 3), 24, method).get(24)).isEqualTo(16086070907249329L);
    assertThat(sizes(Composition.equal(24, 4), 24, method).get(24)).isEqualTo(45131501617225L);
  }

  @Property(seed = "9", tries = 60)
  void theTwoFormulasAgree(
      @ForAll @IntRange(min = 1, max = 7) int m,
      @ForAll @IntRange(min = 1, max = 7) int lambda,
      @ForAll @IntRange(max = 49) int r) {
    Composition composition = Composition.equal(m * lambda, lambda);
    int radius = Math.min(r, composition.n());
    assertThat(sizes(composition, radius, Spheres.Method.ROOK))
        .isEqualTo(sizes(composition, radius, Spheres.Method.PARTITIONS));
  }

  @ParameterizedTest
  @CsvSource({"360,1,360", "360,8,360", "360,180,360", "360,360,360", "4000,40,260", "6,2,0"})
  void residuesMatchBigIntegers(int n, int lambda, int radius) {
    Composition composition = Composition.equal(n, lambda);
    assertThat(ModularSpheres.compute(composition, radius, RUNNER))
        .isEqualTo(RookFormula.spheres(composition, radius));
  }

  @Test
  void theWholeBallHoldsEveryWord() {
    Composition composition = Composition.equal(1024, 16);
    assertThat(Spheres.of(composition, 1024, Spheres.Method.ROOK, RUNNER).volumes().get(1024))
        .isEqualTo(composition.words());
  }

  @Test
  void theTablesTasksCostAboutTheSame() {
    List<Double> costs =
        SphereSums.deal(
                IntStream.rangeClosed(1, 256)
                    .mapToObj(Composition::equalOfLength)
                    .flatMap(List::stream)
                    .toList())
            .stream()
            .map(group -> group.stream().mapToDouble(SphereSums::cost).sum())
            .toList();
    assertThat(Collections.max(costs) / Collections.min(costs)).isLessThan(1.05);
  }

  @Test
  void refusesPastItsLimits() {
    assertThatThrownBy(() -> sizes(Composition.equal(4096, 64), 4096, Spheres.Method.PARTITIONS))
        .hasMessageContaining("limit");
    assertThatThrownBy(() -> sizes(Composition.equal(10_000, 1), 10_000, Spheres.Method.ROOK))
        .hasMessageContaining("limit of 8192");
  }
}

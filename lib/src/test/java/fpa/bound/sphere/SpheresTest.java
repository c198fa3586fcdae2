package fpa.bound.sphere;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.Oracle;
import fpa.array.Shape;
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
  private static List<BigInteger> sizes(Shape shape, int radius, Spheres.Method method) {
    return Spheres.of(shape, radius, method, RUNNER).sizes();
  }

  @ParameterizedTest
  @CsvSource({"1,1", "4,4", "7,1", "8,2", "9,3", "12,4", "14,7"})
  void bothMethodsMatchBruteForce(int n, int lambda) {
    List<int[]> words = Oracle.allWords(n, lambda);
    long[] counts = new long[n + 1];
    words.forEach(word -> counts[Oracle.distance(words.get(0), word)]++);
    for (Spheres.Method method : Spheres.Method.values()) {
      assertThat(sizes(new Shape(n, lambda), n, method))
          .isEqualTo(Arrays.stream(counts).mapToObj(BigInteger::valueOf).toList());
    }
  }

  @ParameterizedTest
  @EnumSource(Spheres.Method.class)
  void bothMethodsMatchTheOeis(Spheres.Method method) {
    // A059056, A000459, A059073 and A059074.
    assertThat(sizes(new Shape(8, 2), 8, method))
        .map(BigInteger::intValue)
        .containsExactly(1, 0, 24, 64, 246, 480, 736, 672, 297);
    assertThat(sizes(new Shape(18, 2), 18, method).get(18)).isEqualTo(1596005408152L);
    assertThat(sizes(new Shape(24, 3), 24, method).get(24)).isEqualTo(16086070907249329L);
    assertThat(sizes(new Shape(24, 4), 24, method).get(24)).isEqualTo(45131501617225L);
  }

  @Property(seed = "9", tries = 60)
  void theTwoFormulasAgree(
      @ForAll @IntRange(min = 1, max = 7) int m,
      @ForAll @IntRange(min = 1, max = 7) int lambda,
      @ForAll @IntRange(max = 49) int r) {
    Shape shape = new Shape(m * lambda, lambda);
    int radius = Math.min(r, shape.n());
    assertThat(sizes(shape, radius, Spheres.Method.ROOK))
        .isEqualTo(sizes(shape, radius, Spheres.Method.PARTITIONS));
  }

  @ParameterizedTest
  @CsvSource({"360,1,360", "360,8,360", "360,180,360", "360,360,360", "4000,40,260", "6,2,0"})
  void residuesMatchBigIntegers(int n, int lambda, int radius) {
    Shape shape = new Shape(n, lambda);
    assertThat(ModularSpheres.compute(shape, radius, RUNNER))
        .isEqualTo(RookFormula.spheres(shape, radius));
  }

  @Test
  void theWholeBallHoldsEveryWord() {
    Shape shape = new Shape(1024, 16);
    assertThat(Spheres.of(shape, 1024, Spheres.Method.ROOK, RUNNER).volumes().get(1024))
        .isEqualTo(shape.words());
  }

  @Test
  void theTablesTasksCostAboutTheSame() {
    List<Double> costs =
        SphereSums.deal(
                IntStream.rangeClosed(1, 256)
                    .mapToObj(Shape::ofLength)
                    .flatMap(List::stream)
                    .toList())
            .stream()
            .map(group -> group.stream().mapToDouble(SphereSums::cost).sum())
            .toList();
    assertThat(Collections.max(costs) / Collections.min(costs)).isLessThan(1.05);
  }

  @Test
  void refusesPastItsLimits() {
    assertThatThrownBy(() -> sizes(new Shape(4096, 64), 4096, Spheres.Method.PARTITIONS))
        .hasMessageContaining("limit");
    assertThatThrownBy(() -> sizes(new Shape(10_000, 1), 10_000, Spheres.Method.ROOK))
        .hasMessageContaining("limit of 8192");
  }
}

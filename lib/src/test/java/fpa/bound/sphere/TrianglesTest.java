package fpa.bound.sphere;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.array.Composition;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrianglesTest {
  @ParameterizedTest
  @CsvSource({"1,1", "2,1", "3,3", "5,1", "6,1", "6,2", "6,3", "8,2", "9,3", "10,5"})
  void countsAreThoseOfBruteForce(int n, int lambda) {
    List<int[]> words = Oracle.allWords(n, lambda);
    int[] centre = words.get(0);
    long[] counts = new long[n + 1];
    for (int y = 1; y < words.size(); y++) {
      int first = Oracle.distance(centre, words.get(y));
      for (int z = 1; z < y; z++) {
        counts[
                Math.max(
                    first,
                    Math.max(
                        Oracle.distance(centre, words.get(z)),
                        Oracle.distance(words.get(y), words.get(z))))] +=
            2;
      }
    }
    Arrays.parallelPrefix(counts, Long::sum);
    assertThat(Triangles.of(Composition.equal(n, lambda)).count(RUNNER))
        .isEqualTo(Arrays.stream(counts).mapToObj(BigInteger::valueOf).toList());
  }

  /** These come from another program, which substitutes in four variables. */
  @ParameterizedTest
  @CsvSource({
    "20,2,8,3124401139472028",
    "24,8,6,12056319008",
    "30,5,11,24584508724808321035250",
    "32,1,15,3345848723940171743710755320966039072"
  })
  void largerCountsAreTheKnownOnes(int n, int lambda, int radius, BigInteger known) {
    assertThat(Triangles.of(Composition.equal(n, lambda)).count(RUNNER).get(radius))
        .isEqualTo(known);
  }

  @ParameterizedTest
  @CsvSource({"6,2", "21,7", "36,4", "41,1"})
  void aStoredCountIsJustAboveTheTrueOne(int n, int lambda) {
    Composition composition = Composition.equal(n, lambda);
    assertThat(StoredTriangles.of(composition))
        .zipSatisfy(
            Triangles.of(composition).count(RUNNER),
            (stored, exact) ->
                assertThat(stored).isBetween(exact, exact.add(exact.shiftRight(18))));
  }

  /** At radius n any two other words will do. */
  @Test
  void everyStoredShapeEndsWithAllPairs() {
    assertThat(
            IntStream.rangeClosed(6, 72)
                .mapToObj(Composition::equalOfLength)
                .flatMap(List::stream)
                .filter(composition -> !StoredTriangles.of(composition).isEmpty()))
        .hasSizeGreaterThan(150)
        .allSatisfy(
            composition -> {
              BigInteger pairs =
                  composition
                      .words()
                      .subtract(BigInteger.ONE)
                      .multiply(composition.words().subtract(BigInteger.TWO));
              assertThat(StoredTriangles.of(composition).get(composition.n()))
                  .isBetween(pairs, pairs.add(pairs.shiftRight(18)));
            });
  }
}

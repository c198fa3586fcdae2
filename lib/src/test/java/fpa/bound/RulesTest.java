package fpa.bound;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.array.Shape;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule by itself. */
class RulesTest {
  private static BigInteger alone(Rule rule, Shape shape, int d) {
    LengthBounds bounds =
        new LengthBounds(
            rule.proof().side(),
            shape.n(),
            each -> Spheres.of(each, each.n(), Spheres.Method.ROOK, RUNNER).volumes(),
            (each, at) -> Optional.empty());
    rule.proof().apply(bounds.cells(rule, shape));
    return bounds.at(shape, d).value();
  }

  /** Of the 2520 words, the balls of radius 2, 3 and 4 hold 25, 89 and 335. */
  @ParameterizedTest
  @CsvSource({
    "GILBERT_VARSHAMOV,4,29",
    "GILBERT_VARSHAMOV,5,8",
    "GRAHAM_SLOANE,4,40",
    "SPHERE_PACKING,5,100",
    "PLOTKIN,7,7",
    "FACTORIAL,7,28"
  })
  void roundsInward(Rule rule, int d, int value) {
    assertThat(alone(rule, new Shape(8, 2), d)).isEqualTo(value);
  }

  /** The bound is the number of prefixes that rows can have, unless there are fewer words. */
  @ParameterizedTest
  @CsvSource({"9,3,7,27", "9,3,8,9", "12,4,9,81", "8,4,6,8", "8,4,2,70"})
  void singletonCountsPrefixes(int n, int lambda, int d, int value) {
    assertThat(alone(Rule.SINGLETON, new Shape(n, lambda), d)).isEqualTo(value);
  }

  /** Both anticodes are listed, and their diameters measured. */
  @ParameterizedTest
  @CsvSource({"6,1", "6,2", "8,4", "8,2", "9,3"})
  void theAnticodeBoundDividesByTheLargerOfTwoRealAnticodes(int n, int lambda) {
    List<int[]> words = Oracle.allWords(n, lambda);
    int[] centre = IntStream.range(0, n).map(place -> place % (n / lambda)).toArray();
    for (int d = 2; d <= n; d++) {
      int free = d - 1;
      int radius = d % 2 == 0 ? d / 2 - 1 : -1;
      List<int[]> sameTail =
          words.stream().filter(word -> Arrays.equals(word, free, n, centre, free, n)).toList();
      List<int[]> ball =
          words.stream()
              .filter(
                  word -> Oracle.distance(word, centre) - (word[0] == centre[0] ? 0 : 1) <= radius)
              .toList();
      List<int[]> larger = sameTail.size() >= ball.size() ? sameTail : ball;
      assertThat(
              larger.stream()
                  .flatMapToInt(x -> larger.stream().mapToInt(y -> Oracle.distance(x, y)))
                  .max()
                  .orElseThrow())
          .isLessThan(d);
      assertThat(alone(Rule.ANTICODE, new Shape(n, lambda), d))
          .isEqualTo(words.size() / larger.size());
    }
  }

  /** No rule, whenever it was added, may contradict an array or an exhaustive search. */
  @ParameterizedTest
  @CsvSource({
    "6,1,5,18",
    "6,2,3,30",
    "6,2,4,15",
    "6,2,5,3",
    "8,1,6,336",
    "8,4,4,14",
    "12,1,8,95040",
    "12,6,4,132",
    "24,12,8,2576"
  })
  void everyRuleAllowsTheKnownValues(int n, int lambda, int d, BigInteger known) {
    assertThat(Arrays.stream(Rule.values()).filter(rule -> rule.proof() != null))
        .noneMatch(
            rule -> rule.proof().side().isBetter(alone(rule, new Shape(n, lambda), d), known));
  }
}

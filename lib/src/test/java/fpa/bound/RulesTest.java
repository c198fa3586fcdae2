package fpa.bound;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.bound.sphere.RookFormula;
import fpa.core.Counting;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule by itself. */
class RulesTest {
  static BigInteger alone(Rule rule, Composition composition, int d) {
    LengthBounds bounds =
        new LengthBounds(
            rule.proof().side(),
            Stream.concat(
                    Composition.equalOfLength(composition.n()).stream(), Stream.of(composition))
                .distinct()
                .toList(),
            new Balls(
                each -> Spheres.of(each, each.n(), Spheres.Method.ROOK, RUNNER).volumes(),
                Map.of()),
            LengthBounds.Recursion.NONE,
            Map.of());
    rule.proof().apply(bounds.cells(rule, composition));
    return bounds.at(composition, d).value();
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
    assertThat(alone(rule, Composition.equal(8, 2), d)).isEqualTo(value);
  }

  /** The projective plane of order 27 has 757 points. */
  @Test
  void twoSymbolsTakeTheFewerClassesOfASingerSet() {
    assertThat(alone(Rule.GRAHAM_SLOANE, Composition.equal(28, 14), 6))
        .isEqualTo(40_116_600 / 757 + 1);
  }

  /** Of the even words, a coset of Goethals's code holds one in 2^16. */
  @Test
  void twoSymbolsTakeTheCosetsOfACodeModuloFour() {
    Composition counts = Composition.equal(64, 32);
    assertThat(alone(Rule.LINEAR_CODE, counts, 8)).isGreaterThan(counts.words().shiftRight(16));
  }

  /** The bound is the number of prefixes that rows can have, unless there are fewer words. */
  @ParameterizedTest
  @CsvSource({"9,3,7,27", "9,3,8,9", "12,4,9,81", "8,4,6,8", "8,4,2,70"})
  void singletonCountsPrefixes(int n, int lambda, int d, int value) {
    assertThat(alone(Rule.SINGLETON, Composition.equal(n, lambda), d)).isEqualTo(value);
  }

  /** A word is free in the first places of the centre, where the symbols take turns. */
  @ParameterizedTest
  @CsvSource({"7,1,3", "8,2,5", "9,3,2", "9,3,7", "8,4,3"})
  void theSpheresOutsideSomePlacesAreThoseOfAListing(int n, int lambda, int free) {
    long[] listed = new long[n - free + 1];
    Oracle.allWords(n, lambda)
        .forEach(
            word ->
                listed[
                    (int)
                        IntStream.range(free, n)
                            .filter(place -> word[place] != place % (n / lambda))
                            .count()]++);
    assertThat(
            Arrays.stream(RookFormula.spheresOutside(Composition.equal(n, lambda), free, n - free))
                .mapToLong(BigInteger::longValueExact)
                .toArray())
        .isEqualTo(listed);
  }

  /** With f free places of n, f!·f·(n − f) permutations move exactly one of the others. */
  @Test
  void anAnticodeBetweenTheTwoKindsCanBeTheLargest() {
    assertThat(RookFormula.spheresOutside(Composition.equal(14, 1), 7, 1))
        .containsExactly(BigInteger.valueOf(5040), BigInteger.valueOf(49 * 5040));
    // Of 40 places, 12 are free and at most one of the others moves.
    BigInteger between = Counting.factorial(12).multiply(BigInteger.valueOf(1 + 28 * 12));
    assertThat(between).isGreaterThan(Counting.factorial(14));
    assertThat(alone(Rule.ANTICODE, Composition.equal(40, 1), 15))
        .isLessThanOrEqualTo(Counting.factorial(40).divide(between));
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
      assertThat(alone(Rule.ANTICODE, Composition.equal(n, lambda), d))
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
            rule ->
                rule.proof().side().isBetter(alone(rule, Composition.equal(n, lambda), d), known));
  }

  /** Greedy arrays within listed balls never hold more rows than the rule allows them. */
  @ParameterizedTest
  @CsvSource({"6,1", "8,2", "9,3", "12,6"})
  void eliasIsNoWorseThanAnyBallAndEachBallKeepsToItsCount(int n, int lambda) {
    List<int[]> words = new ArrayList<>(Oracle.allWords(n, lambda));
    int[] centre = words.get(0);
    int theta = n - lambda;
    for (int d = 3; d <= theta; d++) {
      long least = words.size();
      for (int r = 0; r <= theta && r * r - 2 * theta * r + theta * d > 0; r++) {
        int radius = r;
        int allowed = theta * d / (r * r - 2 * theta * r + theta * d);
        List<int[]> ball =
            new ArrayList<>(
                words.stream().filter(word -> Oracle.distance(word, centre) <= radius).toList());
        least = Math.min(least, (long) allowed * words.size() / ball.size());
        for (int seed = 0; seed < 20; seed++) {
          Collections.shuffle(ball, new Random(seed));
          assertThat(greedy(ball, d)).hasSizeLessThanOrEqualTo(allowed);
        }
      }
      assertThat(alone(Rule.ELIAS, Composition.equal(n, lambda), d))
          .isLessThanOrEqualTo(BigInteger.valueOf(least));
    }
  }

  /**
   * The weights come from the vectors themselves here. Greedy arrays keep to their sum, and the
   * rule is the best mean weight, with or without rounding.
   */
  @ParameterizedTest
  @CsvSource({"9,3,4", "12,4,5", "12,6,0", "8,2,0", "6,1,0"})
  void eliasWeighsTheWordsByTheirReachAlongACentre(int n, int lambda, int freePlaces) {
    List<int[]> words = new ArrayList<>(Oracle.allWords(n, lambda));
    int m = n / lambda;
    for (int d = 3; d <= n - lambda; d++) {
      double least = words.size();
      for (int free = 0; free <= freePlaces && free < n / 2; free++) {
        double[][] centre = new double[n][m];
        int left = free;
        for (int symbol = 0; symbol < m; symbol++) {
          int held = symbol;
          double mean = IntStream.range(left, n).filter(i -> i % m == held).count() / (double) n;
          for (int place = 0; place < n; place++) {
            double inRow = place < free ? 0 : (place % m == symbol ? 1 : 0) - 1.0 / m;
            centre[place][symbol] = inRow - mean + (n - free) / (double) (n * m);
          }
        }
        double norm = Arrays.stream(centre).flatMapToDouble(Arrays::stream).map(x -> x * x).sum();
        int distance = d;
        ToDoubleFunction<int[]> share =
            word -> {
              double reach = IntStream.range(0, n).mapToDouble(i -> centre[i][word[i]]).sum();
              double weight = Math.pow(Math.max(0, reach), 2) / norm - (n - lambda - distance);
              return weight < 1e-9 ? 0 : weight / distance;
            };
        List<int[]> near =
            new ArrayList<>(words.stream().filter(w -> share.applyAsDouble(w) > 0).toList());
        Collections.shuffle(near, new Random(d));
        assertThat(greedy(near, d).stream().mapToDouble(share).sum()).isLessThan(1 + 1e-9);
        double[] shares = near.stream().mapToDouble(share).toArray();
        least = Math.min(least, words.size() / Arrays.stream(shares).sum());
        for (int k :
            Arrays.stream(shares).mapToInt(a -> (int) (1 / a + 1e-9)).distinct().toArray()) {
          double whole = Arrays.stream(shares).map(a -> Math.ceil((k + 1) * a - 1e-9) - 1).sum();
          least = Math.min(least, words.size() * (double) k / whole);
        }
      }
      assertThat(alone(Rule.ELIAS, Composition.equal(n, lambda), d))
          .isEqualTo((long) (least + 1e-6));
    }
  }

  private static List<int[]> greedy(List<int[]> words, int d) {
    List<int[]> rows = new ArrayList<>();
    words.stream()
        .filter(word -> rows.stream().allMatch(row -> Oracle.distance(row, word) >= d))
        .forEach(rows::add);
    return rows;
  }

  /** The chain as its statement has it, one place at a time. */
  @ParameterizedTest
  @CsvSource({"12,4", "20,5", "36,18", "40,4", "45,15"})
  void theChainIsPlotkinsCountLiftedPlaceByPlace(int n, int lambda) {
    int m = n / lambda;
    for (int d = 3; d <= n; d++) {
      int[] counts = new int[m];
      BigInteger rows = BigInteger.ONE;
      for (int s = 1; s <= n; s++) {
        rows =
            s < d
                ? rows
                : rows.multiply(BigInteger.valueOf(s))
                    .divide(BigInteger.valueOf(counts[(s - 1) % m] + 1));
        counts[(s - 1) % m]++;
        int divisor = Arrays.stream(counts).map(c -> c * c).sum() - s * (s - d);
        rows = s >= d && divisor > 0 ? rows.min(BigInteger.valueOf(d * s / divisor)) : rows;
      }
      // The rule stops rounding down past 2^63.
      assertThat(alone(Rule.JOHNSON_CHAIN, Composition.equal(n, lambda), d))
          .isBetween(rows, rows.add(rows.shiftRight(55)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 6, 8, 12})
  void theChainIsTightAtPlotkinsDistance(int lambda) {
    assertThat(alone(Rule.JOHNSON_CHAIN, Composition.equal(4 * lambda, lambda), 3 * lambda))
        .isEqualTo(4 * (4 * lambda - 1));
  }

  /** The values are those of the formula in floating point, at the best p. */
  @ParameterizedTest
  @CsvSource({
    "18,1,8,142843317",
    "20,2,9,5197250",
    "24,8,7,16708",
    "30,5,12,51502019",
    "32,2,15,5774172986932"
  })
  void shearersBoundIsJustBelowItsRealValue(int n, int lambda, int d, long real) {
    assertThat(alone(Rule.SHEARER, Composition.equal(n, lambda), d).longValueExact())
        .isBetween(real - real / 200, real + 1);
  }

  /** The values are a grid search's, in floating point and with the true logarithms. */
  @ParameterizedTest
  @CsvSource({
    "18,1,8,338189859",
    "20,2,9,12341883",
    "24,8,7,41087",
    "30,5,12,119679491",
    "32,2,15,12640191629464"
  })
  void theHardCoreBoundIsJustBelowItsRealValue(int n, int lambda, int d, long real) {
    assertThat(alone(Rule.HARD_CORE, Composition.equal(n, lambda), d).longValueExact())
        .isBetween(real - real / 50, real + 1);
  }

  /** Their closed form, for k² ≤ n ≤ k² + k − 2. */
  @Test
  void contentsGiveTheBoundOfDukesAndSawchuck() {
    for (long k = 3; k <= 8; k++) {
      for (long n = k * k; n <= Math.min(64, k * k + k - 2); n++) {
        long divisor =
            n * (n - 1) - (n - k * k) * ((k + 1) * (k + 1) - n) * ((k + 2) * (k - 1) - n);
        assertThat(alone(Rule.CONTENTS, Composition.equal((int) n, 1), 4))
            .as("n = %d", n)
            .isEqualTo(
                Counting.factorial((int) n)
                    .multiply(BigInteger.valueOf(divisor))
                    .divide(BigInteger.valueOf(divisor + (n + 1) * n * (n - 1))));
      }
    }
  }
}

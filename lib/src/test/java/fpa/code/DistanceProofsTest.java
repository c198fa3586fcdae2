package fpa.code;

import static fpa.code.CodesTest.ORDERS;
import static fpa.code.CodesTest.leastWeight;
import static fpa.code.CodesTest.randomCode;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.core.Counting;
import fpa.field.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistanceProofsTest {
  private static int alone(DistanceProof proof, double budget) {
    return new DistanceProofs(List.of(proof), 1).distance(1, budget);
  }

  private static Field anyField(Random random) {
    return Field.of(ORDERS[random.nextInt(ORDERS.length)]);
  }

  @Property(seed = "1", tries = 400)
  void bothGeneralProofsGiveTheLeastWeight(@ForAll long seed) {
    Random random = new Random(seed);
    Echelon code =
        randomCode(random, anyField(random), 1 + random.nextInt(random.nextBoolean() ? 12 : 50));
    int exact = leastWeight(code);
    assertThat(alone(new InformationSets(code), 1e8)).isEqualTo(exact);
    SyndromeCollisions collisions = new SyndromeCollisions(code);
    boolean affordable = collisions.costOf(exact + 1) <= 1e5;
    assertThat(alone(collisions, 1e5)).isBetween(affordable ? exact : 1, exact);
    assertThat(DistanceProofs.of(code, 1).distance(1, 30)).isLessThanOrEqualTo(exact);
  }

  @Property(seed = "2", tries = 300)
  void theKernelFindsTheWeightThatThePlainLoopDoes(@ForAll long seed) {
    Random random = new Random(seed);
    Field field = anyField(random);
    int k = 2 + random.nextInt(field.order() < 4 ? 16 : 9);
    int n = k + 1 + random.nextInt(random.nextInt(4) == 0 ? 150 : 20);
    Echelon code = Echelon.of(field, Oracle.randomRows(random, k, n, field.order()));
    Assume.that(code.rank() >= 2);
    int entries = 2 + random.nextInt(Math.min(code.rank(), field.order() < 5 ? 6 : 4) - 1);
    LightWords words = new LightWords(code);
    int exact = words.oneByOne(entries, Integer.MAX_VALUE, 1);
    for (boolean vector : new boolean[] {true, false}) {
      assertThat(words.byHalves(entries, Integer.MAX_VALUE, 1, vector)).isEqualTo(exact);
      assertThat(words.byHalves(entries, exact + 1, exact, vector)).isEqualTo(exact);
      assertThat(words.byHalves(entries, n + 1, exact + 2, vector)).isBetween(exact, exact + 1);
    }
  }

  /** With any twist and border, also those under which the span is not kept by its shift. */
  @Property(seed = "3", tries = 1500, maxDiscardRatio = 50)
  void shiftsShortenTheProofAndLoseNoWord(@ForAll long seed) {
    Random random = new Random(seed);
    Field field = Field.of(ORDERS[random.nextInt(4)]);
    int block = 2 + random.nextInt(7);
    int n = block * (1 + random.nextInt(3)) + random.nextInt(block);
    int twist = 1 + random.nextInt(field.order() - 1);
    int[][] rows = Oracle.randomRows(random, 1 + random.nextInt(2), n, field.order());
    boolean dual = random.nextBoolean();
    Echelon span = Echelon.of(field, CodeFamilies.shifts(field, block, twist, List.of(rows)));
    Echelon code = dual ? span.dualBasis() : span;
    Assume.that(code.rank() > 0 && Math.pow(field.order(), code.rank()) < 3000);
    int exact = leastWeight(code);
    assertThat(CodeFamilies.quasiTwisted(field, block, twist, rows, dual).distance())
        .isEqualTo(exact);
    if (twist == 1 || n % block == 0) {
      assertThat(alone(new ShiftedSet(code, block), 1e8)).isEqualTo(exact);
    }
  }

  /** Repeating each word makes many of the codes divisible. */
  @Property(seed = "4", tries = 300)
  void theDivisorIsThatOfAllWeightsAndTheFieldsLimit(@ForAll long seed) {
    Random random = new Random(seed);
    Field field = Field.of(2 + random.nextInt(3));
    Echelon once = randomCode(random, field, 1 + random.nextInt(7));
    int n = once.length() * (1 + random.nextInt(4));
    Echelon code =
        Echelon.of(
            field,
            Arrays.stream(once.rows())
                .map(row -> IntStream.range(0, n).map(i -> row[i % row.length]).toArray())
                .toArray(int[][]::new));
    int divisor =
        CodesTest.words(code).stream()
            .mapToInt(word -> (int) Arrays.stream(word).filter(x -> x != 0).count())
            .reduce(List.of(4, 3, 2).get(field.order() - 2), Counting::gcd);
    assertThat(DistanceProofs.divisor(code)).isEqualTo(divisor);
    assertThat(DistanceProofs.of(code, 1).distance(1, 1e8)).isEqualTo(leastWeight(code));
  }

  @ParameterizedTest
  @CsvSource({"2,47,11", "2,71,11", "3,23,8", "3,47,14", "3,59,17", "4,29,11"})
  void quadraticResidueCodesHaveTheirPublishedDistances(int q, int n, int distance) {
    Field field = Field.of(q);
    int[] generator =
        TwistedFactors.of(field, n, 1).stream()
            .filter(factor -> factor.degree() == n / 2)
            .findFirst()
            .orElseThrow()
            .coefficients();
    assertThat(
            CodeFamilies.quasiTwisted(field, n, 1, new int[][] {Arrays.copyOf(generator, n)}, false)
                .distance())
        .isEqualTo(distance);
  }
}

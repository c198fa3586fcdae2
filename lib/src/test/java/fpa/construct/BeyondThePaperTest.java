package fpa.construct;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.code.LinearCode;
import fpa.code.StoredCode;
import fpa.construct.signature.RecipeContext;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.design.LatinSquares;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The constructions from groups, curves, difference matrices and codes, measured by the verifier.
 */
class BeyondThePaperTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "quotient(pgl(q=29),lambda=2);30;2;12180;26",
        "quotient(pgl(q=8),lambda=3);9;3;168;3",
        "quotient(agl(q=27),lambda=9);27;9;78;18",
        "quotient(pgammal(q=32),lambda=3);33;3;54560;24",
        "quotient(agammal(q=32),lambda=4);32;4;1240;24",
        "quotient(rational(q=13,degree=3),lambda=2);14;2;86268;2",
        "translates(scheme(q=9,size=18));18;2;153;16",
        "translates(project(scheme(q=9,size=18),symbols=3));18;6;51;12",
        "translates(project(storedscheme(n=24,symbols=24),symbols=6));24;4;42;20",
        "translates(scheme([[0,0],[0,1]],modulus=2));2;1;2;2",
        "rational(q=4,degree=2);5;1;120;2",
        "stabilizer(doubling(q=9));9;1;17280;2",
        "partitioned(left=8,right=8);16;8;1070;4",
        "partitioned(left=10,right=12);22;11;39910;4",
        "singer(n=28,d=6);28;14;53021;6",
        "rational(q=13,degree=3);14;1;172536;8",
        "doubling(q=11);12;1;580800;4",
        "contract(agl(q=37));36;1;684;34",
        "contract(agl(q=64));63;1;1386;61",
        "contract(pgl(q=27));27;1;19656;24",
        "pad(all(n=2,lambda=1),lambda=3);6;3;2;2",
        "coset(twisted(q=2,block=23,generator=[[1,0,1,0,1,1,1,0,0,0,1,1,0,0,0,0,0,0,0,0,0,0,0,1]]),lambda=12);24;12;2576;8",
        "partition(steiner(n=12),all(n=6,lambda=6),outer=constantweight(n=18,weight=12,d=4));18;6;136224;4"
      })
  void gives(String recipe, int n, int lambda, long rows, int distance) {
    Built.assertGives(recipe, n, lambda, rows, distance);
  }

  /** The Golay code's group is transitive on the sextets, so a few rows meet every case. */
  @Test
  void theSextetsHaveTheirKnownSizeAndDistance() {
    FrequencyArray array = Built.array("sextets()");
    assertThat(List.of(array.composition(), array.size(), array.distance()))
        .containsExactly(Composition.equal(24, 4), BigInteger.valueOf(637_560), 12);
    int[][] sample =
        new Random(1).longs(60, 0, 637_560).distinct().mapToObj(array::row).toArray(int[][]::new);
    for (int[] row : sample) {
      assertThat(Arrays.stream(row).sorted().toArray())
          .isEqualTo(IntStream.range(0, 24).map(i -> i / 4).toArray());
    }
    long[] pairs = new long[25];
    RowReader reader = array.reader();
    int[] row = new int[24];
    for (int i = 0; i < 637_560; i++) {
      reader.read(i, row);
      for (int[] other : sample) {
        pairs[Oracle.distance(row, other)]++;
      }
    }
    assertThat(Arrays.copyOf(pairs, 12))
        .containsExactly(Arrays.copyOf(new long[] {sample.length}, 12));
    assertThat(pairs[12]).isPositive();
  }

  /** Small fields are the awkward ones. */
  @Test
  void everySmallOfferIsConfirmed() {
    assertThat(
            IntStream.rangeClosed(2, 40)
                .mapToObj(Planner::offered)
                .flatMap(List::stream)
                .filter(
                    recipe ->
                        Set.of("quotient", "translates", "contract", "rational")
                            .contains(recipe.name()))
                .filter(recipe -> Counting.saturated(recipe.promise(RUNNER).size()) < 30_000))
        .hasSizeGreaterThan(100)
        .allSatisfy(recipe -> Built.confirmed(recipe.toString()));
  }

  @Test
  void everyOfferOfSquaresOrTranslatesIsConfirmed() {
    assertThat(
            IntStream.concat(IntStream.rangeClosed(2, 160), IntStream.of(206, 246, 254, 288, 360))
                .mapToObj(Planner::offered)
                .flatMap(List::stream)
                .map(Recipe::toString)
                .filter(
                    recipe ->
                        recipe.startsWith("mofs(wilson")
                            || recipe.startsWith("mofs(stored")
                            || recipe.startsWith("translates(kron")
                            || recipe.startsWith("translates(stored")))
        .anyMatch(recipe -> recipe.contains("second="))
        .allSatisfy(Built::confirmed);
  }

  @Test
  void everyStoredSetOfSquaresIsOrthogonal() {
    assertThat(IntStream.rangeClosed(2, 512).filter(n -> LatinSquares.storedCount(n) > 0).boxed())
        .hasSizeGreaterThan(40)
        .allSatisfy(
            n ->
                Built.assertGives(
                    "mofs(storedmols(n=" + n + "))",
                    n,
                    1,
                    (long) n * LatinSquares.storedCount(n),
                    n - 1));
  }

  /** The table takes a stored code's distance and checks from its line. */
  @Test
  @Tag("slow")
  void everyStoredCodeIsProvedAgain() {
    assertThat(StoredCode.all()).hasSizeGreaterThan(500);
    Collection<List<StoredCode>> byField =
        StoredCode.all().stream().collect(Collectors.groupingBy(StoredCode::q)).values();
    byField.parallelStream()
        .forEach(
            codes -> {
              RecipeEvaluator evaluator = new RecipeEvaluator(new RecipeContext(RUNNER));
              for (StoredCode stored : codes) {
                LinearCode code = (LinearCode) evaluator.evaluate(Recipe.parse(stored.recipe()));
                assertThat(List.of(code.field().order(), code.length(), code.checks()))
                    .as(stored.line())
                    .containsExactly(stored.q(), stored.n(), stored.checks());
                assertThat(code.distance()).as(stored.line()).isGreaterThanOrEqualTo(stored.d());
              }
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "quotient(hadamard(n=8),lambda=4);must be agl",
        "quotient(pgl(q=7),lambda=4);could become equal",
        "quotient(pgl(q=7),by=[1]);fixes a point",
        "partitioned(left=9,right=21);between 2 and 20",
        "quotient(mathieu(n=12),lambda=2);no built-in subgroup",
        "contract(pgl(q=13));does not divide",
        "contract(agammal(q=16));must be agl",
        "coset(bch(q=3,n=12,d=4),lambda=3);fewer elements",
        "coset(bch(q=3,n=9,d=4),lambda=3,shift=[1]);no word",
        "coset(bch(q=4,n=64,d=6),lambda=16,shift=[0]);past the limit",
        "coset(twisted(q=3,generator=[[0,0,0]]),lambda=1);no word but zero",
        "coset(lengthened(bch(q=3,n=9,d=6),subcode=bch(q=3,n=9,d=4),tail=bch(q=3,n=3,d=2)),lambda=4);must"
            + " lie in",
        "translates(kronecker(scheme(q=3,size=3),scheme(q=4,size=4)));one group",
        "mofs(wilson(mols(n=4),mols(n=3),mols(n=5),hole=1));consecutive",
        "mofs(storedmols(n=6));no squares",
        "rational(q=7,degree=4);degree",
        "singer(n=15,d=6);cannot share",
        "singer(n=64,d=12);past the limit",
        "doubling(q=16);odd"
      })
  void refuses(String recipe, String reason) {
    assertThatThrownBy(() -> Built.array(recipe))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}

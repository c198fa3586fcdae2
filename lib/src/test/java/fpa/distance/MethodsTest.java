package fpa.distance;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.Oracle;
import fpa.array.FrequencyArray;
import fpa.construct.Built;
import fpa.core.InputException;
import fpa.core.Kernel;
import fpa.group.Generators;
import fpa.group.NamedGroups;
import fpa.group.Permutations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method must name the pair that the definition does. */
class MethodsTest {
  private static Verdict.Pair by(Method method, Verifier verifier, int[][] rows) {
    Verdict verdict = verifier.by(method).verify(rows);
    assertThat(verdict.method()).isEqualTo(method);
    assertThat(verdict.distance()).isPresent();
    return verdict.closestPair().orElseThrow();
  }

  private static int[] near(int[] row, int swaps, Random random) {
    int[] near = row.clone();
    for (int i = 0; i < swaps; i++) {
      int a = random.nextInt(row.length);
      int b = random.nextInt(row.length);
      int symbol = near[a];
      near[a] = near[b];
      near[b] = symbol;
    }
    return near;
  }

  @Property(seed = "22", tries = 120)
  void aPlantedPairIsFoundByEveryMethod(@ForAll long seed) {
    Random random = new Random(seed);
    int m = 2 + random.nextInt(random.nextBoolean() ? 3 : 20);
    int n = m * (1 + random.nextInt(1 + 40 / m));
    int[][] base = Oracle.randomRows(random, 2 + random.nextInt(1200 / m), n, m);
    base[random.nextInt(base.length)] =
        near(base[random.nextInt(base.length)], random.nextInt(n / 2 + 1), random);
    List<int[]> closed = new ArrayList<>();
    for (int[] row : base) {
      IntStream.range(0, m)
          .forEach(
              shift ->
                  closed.add(Arrays.stream(row).map(symbol -> (symbol + shift) % m).toArray()));
    }
    Collections.shuffle(closed, random);
    int[][] rows = closed.toArray(int[][]::new);
    Verifier verifier =
        new Verifier(RUNNER)
            .using(random.nextBoolean() ? Kernel.SCALAR : Kernel.VECTOR)
            .closedUnder(
                (length, symbols) ->
                    List.of(
                        Permutations.sum(Permutations.identity(n), NamedGroups.cyclic(m).get(0))));
    Verdict.Pair expected = Oracle.closest(rows);
    for (Method method : List.of(Method.PAIRS, Method.BUCKETS, Method.SYMMETRY)) {
      assertThat(by(method, verifier, rows)).as("%s", method).isEqualTo(expected);
    }
  }

  /** Most rows share their first places, so some buckets hold nearly all and are split. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void skewedBucketsAcrossManyPieces(int swaps) {
    Random random = new Random(swaps);
    int[][] rows = Oracle.randomRows(random, 14_000, 32, 4);
    Arrays.setAll(
        rows,
        i ->
            IntStream.concat(IntStream.range(0, 32).map(place -> place % 4), Arrays.stream(rows[i]))
                .toArray());
    Arrays.setAll(rows, i -> Permutations.of(64, place -> rows[i][place % 2 * 32 + place / 2]));
    rows[13_000] = near(rows[5000], swaps, random);
    Verifier verifier = new Verifier(RUNNER);
    assertThat(by(Method.BUCKETS, verifier, rows)).isEqualTo(by(Method.PAIRS, verifier, rows));
  }

  @Test
  void theModelChoosesBucketsForManyRowsAndPairsForFew() {
    int[][] rows = Oracle.randomRows(new Random(24), 450_000, 20, 4);
    Verifier verifier = new Verifier(RUNNER);
    Verdict chosen = verifier.verify(rows);
    assertThat(chosen.method()).isEqualTo(Method.BUCKETS);
    assertThat(chosen.closestPair()).contains(by(Method.PAIRS, verifier, rows));
    assertThat(verifier.verify(Arrays.copyOf(rows, 1000)).method()).isEqualTo(Method.PAIRS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "polynomials(q=11,degree=4)",
        "trace(q=2,i=4,h=2,degree=3)",
        "subfield(q=3,i=2,k=1,degree=2)",
        "linearized(q=2,i=4,alpha=[2,1],degree=4)",
        "pgammal(q=9)",
        "agl(q=8)",
        "mathieu(n=11)"
      })
  void aRecipesSymmetriesAreProved(String recipe) {
    FrequencyArray array = Built.array(recipe);
    Verifier verifier = new Verifier(RUNNER);
    assertThat(verifier.by(Method.SYMMETRY).verify(array).closestPair())
        .isPresent()
        .isEqualTo(verifier.by(Method.PAIRS).verify(array).closestPair());
  }

  @Test
  void aWrongGeneratorIsAnErrorUnderEveryMethod() {
    int[][] rows = {{0, 1, 2}, {1, 2, 0}, {0, 2, 1}};
    for (Method method : Method.values()) {
      assertThatThrownBy(
              () ->
                  new Verifier(RUNNER)
                      .by(method)
                      .closedUnder((n, m) -> List.of(Generators.parse("(1,2,3)", n, m)))
                      .verify(rows))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("generator 1")
          .hasMessageContaining("row 1 ");
    }
    assertThatThrownBy(() -> new Verifier(RUNNER).by(Method.SYMMETRY).verify(rows))
        .hasMessageContaining("needs generators");
  }
}

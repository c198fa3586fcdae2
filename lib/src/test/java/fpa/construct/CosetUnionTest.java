package fpa.construct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.core.InputException;
import fpa.search.coset.CosetUnionSearch;
import fpa.search.task.Cell;
import fpa.search.task.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CosetUnionTest {
  /** Over a prime field, the cosets of two rows are listed by plain arithmetic. */
  @Property(seed = "1", tries = 200, maxDiscardRatio = 50)
  void hasTheBalancedWordsOfItsCosetsAndTheirDistance(@ForAll long seed) {
    Random random = new Random(seed);
    int q = 2 + random.nextInt(2);
    int lambda = 3 + random.nextInt(3);
    int n = q * lambda;
    int[][] rows = Oracle.randomRows(random, 2, n, q);
    int[][] shifts = Oracle.randomRows(random, 1 + random.nextInt(4), n, q);
    List<int[]> words = new ArrayList<>();
    for (int[] shift : shifts) {
      for (int both = 0; both < q * q; both++) {
        int a = both / q;
        int b = both % q;
        words.add(
            IntStream.range(0, n)
                .map(i -> (shift[i] + a * rows[0][i] + b * rows[1][i]) % q)
                .toArray());
      }
    }
    int[][] all = words.toArray(int[][]::new);
    int distance = Oracle.closest(all).distance();
    int[] sorted = IntStream.range(0, n).map(i -> i / lambda).toArray();
    words.removeIf(word -> !Arrays.equals(Arrays.stream(word).sorted().toArray(), sorted));
    Assume.that(distance > 0 && !words.isEmpty());
    FrequencyArray array =
        Built.array(
            "cosets(twisted(q=%d,generator=%s),lambda=%d,shifts=%s)"
                .formatted(q, Arrays.deepToString(rows), lambda, Arrays.deepToString(shifts)));
    assertThat(LongStream.range(0, array.size().longValueExact()).mapToObj(array::row))
        .containsExactlyInAnyOrderElementsOf(words);
    assertThat(array.distance())
        .isEqualTo(
            words.size() == 1 ? n : Math.max(2, q == 2 ? distance + distance % 2 : distance));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "[[0,0,1,1],[1,0,1,0],[1,1,0,0]];shifts 1 and 3 give the same coset",
        "[[0,1,1]];the shifts have 3 places, and the code has 4",
        "[[0,1,2,1]];2",
        "[[0,0,0,1]];the coset has no word"
      })
  void refusesBadShifts(String shifts, String reason) {
    assertThatThrownBy(
            () -> Built.array("cosets(reedsolomon(q=2,n=4,k=1),lambda=2,shifts=" + shifts + ")"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  /** Small codes have cosets with no λ-permutation, which a union may not hold. */
  @ParameterizedTest
  @CsvSource({"22,11,6,225", "15,5,6,90", "15,5,7,26", "12,3,5,220", "15,3,8,165"})
  void theSearchCountsAndMeasuresAsTheRecipeAndTheVerifierDo(int n, int lambda, int d, int greedy) {
    Cell cell = new Cell(Composition.equal(n, lambda), d, Long.MAX_VALUE, greedy, Cell.MAX_ROWS);
    assertThat(CosetUnionSearch.suits(cell)).isTrue();
    for (int seed = 0; seed < 4; seed++) {
      CosetUnionSearch.Union union =
          new CosetUnionSearch(cell, seed, new Effort(60 * Effort.TICKS_PER_STEP))
              .run()
              .orElseThrow();
      FrequencyArray array = Built.confirmed(union.recipe());
      assertThat(array.size()).isEqualTo(union.rows());
      assertThat(array.distance()).isGreaterThanOrEqualTo(d);
      assertThat(union.shifts())
          .matches(shifts -> Arrays.stream(shifts).allMatch(shift -> holdsRows(union, shift)));
    }
  }

  private static boolean holdsRows(CosetUnionSearch.Union union, int[] shift) {
    return Built.array(
                new CosetUnionSearch.Union(
                        union.composition(), 0, union.generators(), new int[][] {shift})
                    .recipe())
            .size()
            .signum()
        > 0;
  }

  /** A(24,8,12) = 2576, and a ball of radius 6 holds 52,901 of the 2,704,156 words. */
  @Test
  void theSearchFindsTheDodecadsOfTheGolayCode() {
    Cell cell = new Cell(Composition.equal(24, 12), 8, 2576, 2_704_156 / 52_901.0, Cell.MAX_ROWS);
    CosetUnionSearch.Union union =
        new CosetUnionSearch(cell, 1, new Effort(600 * Effort.TICKS_PER_STEP)).run().orElseThrow();
    assertThat(union.rows()).isEqualTo(2576);
    Built.assertGives(union.recipe(), 24, 12, 2576, 8);
  }
}

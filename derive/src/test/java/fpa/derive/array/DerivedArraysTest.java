package fpa.derive.array;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.construct.RecipeEvaluator;
import fpa.construct.signature.RecipeContext;
import fpa.distance.Verifier;
import fpa.search.task.Cell;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivedArraysTest {
  @Test
  void theShortStoredArraysAreDerivedAgain() {
    // One that a find has beaten since is not looked for.
    assertThat(DerivedArrays.compute(10, RUNNER)).containsAll(DerivedArrays.winners(List.of(), 10));
  }

  @Test
  void aTaskFindsTheUnionOfAStoredSizeAgain() {
    Cell cell = new Cell(Composition.equal(21, 7), 9, Long.MAX_VALUE, 123, Cell.MAX_ROWS);
    assertThat(new UnionRun(List.of(cell), 1).run(0)).startsWith("21;7;9;6840;cosets(");
  }

  @Test
  void aMeasuredQuotientHasExactlyItsDistance() {
    RecipeEvaluator evaluator = new RecipeEvaluator(new RecipeContext(RUNNER));
    assertThat(
            IntStream.of(8, 9, 10, 12)
                .mapToObj(n -> SemiregularSubgroups.quotients(n, evaluator))
                .flatMap(List::stream))
        .hasSizeGreaterThan(20)
        .allSatisfy(
            recipe -> {
              FrequencyArray array = evaluator.array(recipe);
              assertThat(new Verifier(RUNNER).verify(array).distance())
                  .as("%s", recipe)
                  .hasValue(array.distance());
            });
  }

  /** The sizes are those of another program's annealing. */
  @ParameterizedTest
  @CsvSource({"20,0,95", "39,1,1260"})
  void partitionAndExtensionReachesAKnownSize(int n, int index, int rows) {
    RecipeEvaluator evaluator = new RecipeEvaluator(new RecipeContext(RUNNER));
    FrequencyArray array = evaluator.array(OwnerSearch.ofLength(n, evaluator).get(index));
    assertThat(array.size().intValue()).isGreaterThanOrEqualTo(rows);
    assertThat(new Verifier(RUNNER).verify(array).distance())
        .hasValue(n - 1 - index)
        .hasValue(array.distance());
  }
}

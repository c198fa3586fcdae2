package fpa.construct;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.array.ArrayRows;
import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.construct.builtin.Puncture;
import fpa.construct.builtin.Shortening;
import fpa.core.Counting;
import fpa.distance.Verifier;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlannerTest {
  private static final Planner PLANNER = Planner.upTo(128, Catalogue.STORED);

  private static void forEachCell(
      int shortest, int longest, BiConsumer<Composition, Integer> action) {
    IntStream.rangeClosed(shortest, longest)
        .mapToObj(Composition::equalOfLength)
        .flatMap(List::stream)
        .forEach(
            composition ->
                IntStream.rangeClosed(1, composition.n())
                    .forEach(d -> action.accept(composition, d)));
  }

  @Test
  void everyRecipePromisesItsCell() {
    Function<String, Promise> promises = Recipe.promises(RUNNER);
    forEachCell(
        1,
        64,
        (composition, d) -> {
          Plan plan = PLANNER.get(composition, d);
          Promise promise = promises.apply(plan.recipe().toString());
          assertThat(List.of(promise.composition(), promise.size()))
              .as("%s", plan)
              .containsExactly(composition, plan.size());
          assertThat(promise.distance()).as("%s", plan).isGreaterThanOrEqualTo(d);
        });
  }

  @Test
  void everyRecipeOfAtMost5000RowsUpToLength24IsConfirmed() {
    Set<String> recipes = new TreeSet<>();
    forEachCell(
        1,
        24,
        (composition, d) -> {
          if (PLANNER.get(composition, d).size().compareTo(BigInteger.valueOf(5000)) <= 0) {
            recipes.add(PLANNER.get(composition, d).recipe().toString());
          }
        });
    assertThat(recipes).hasSizeGreaterThan(200).allSatisfy(Built::confirmed);
  }

  @ParameterizedTest
  @ValueSource(ints = {27, 32, 36, 50, 64, 81, 128})
  @Tag("slow")
  void theFirstRowsOfEverySeedAreConfirmed(int n) {
    for (Recipe seed : Planner.offered(n)) {
      // Higher degrees take minutes to enumerate.
      if (seed.toString().matches(".*(degree=([7-9]|\\d\\d)|rational\\(q=\\d+,degree=5).*")) {
        continue;
      }
      FrequencyArray array = seed.build(RUNNER);
      assertThat(
              new Verifier(RUNNER)
                  .claiming(array.distance())
                  .verify(new ArrayRows(array, 0, Math.min(3000, Counting.saturated(array.size()))))
                  .problem())
          .as("%s", seed)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"12,6,6,22", "8,2,4,48", "24,6,6,484", "16,2,8,10560", "11,1,8,1320", "9,3,6,24"})
  void reachesWhatThePaperReaches(int n, int lambda, int d, BigInteger size) {
    assertThat(PLANNER.get(Composition.equal(n, lambda), d).size()).isGreaterThanOrEqualTo(size);
  }

  @Test
  void noArrayGainsByShorteningOrPuncturingAnother() {
    forEachCell(
        4,
        72,
        (from, d) ->
            forEachShapeNear(
                from,
                target -> {
                  BigInteger rows = PLANNER.get(from, d).size();
                  if (d >= 3
                      && d <= target.n()
                      && Shortening.reaches(from, target)
                      && Counting.saturated(rows) <= Shortening.MAX_ROWS) {
                    assertThat(PLANNER.get(target, d).size())
                        .as("%s from %s, %d", target, from, d)
                        .isGreaterThanOrEqualTo(Shortening.size(from, rows, target));
                  }
                  if (d - Puncture.loss(from, target) >= 3) {
                    assertThat(PLANNER.get(target, d - Puncture.loss(from, target)).size())
                        .as("%s from %s, %d", target, from, d)
                        .isGreaterThanOrEqualTo(rows);
                  }
                }));
  }

  private static void forEachShapeNear(Composition from, Consumer<Composition> action) {
    IntStream.rangeClosed(Math.max(2, from.n() - 12), Math.min(64, from.n()))
        .mapToObj(Composition::equalOfLength)
        .flatMap(List::stream)
        .filter(composition -> composition.symbols() > 1)
        .forEach(action);
  }
}

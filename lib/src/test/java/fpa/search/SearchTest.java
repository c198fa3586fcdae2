package fpa.search;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.array.Shape;
import fpa.bound.recursion.ExactResults;
import fpa.construct.finds.StoredFind;
import fpa.core.Counting;
import fpa.core.Runner;
import fpa.distance.Verifier;
import fpa.format.document.FindFile;
import fpa.format.input.Reading;
import fpa.search.exact.CompositionCode;
import fpa.search.exact.ExactSearch;
import fpa.search.task.Cell;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
  private static CellProgress progress(int n, int lambda, int d, long upper) {
    return new CellProgress(new Cell(new Shape(n, lambda), d, upper), List.of(), 1);
  }

  private static Search.Budget steps(long steps) {
    return new Search.Budget(steps, Long.MAX_VALUE);
  }

  private static Search run(CellProgress progress, long steps, Runner runner) {
    Search search = new Search(List.of(progress), 1);
    search.run(runner, () -> 2, steps(steps), grown -> {});
    return search;
  }

  private static void assertSound(CellProgress progress) {
    int[][] rows = new Reading(FindFile.rows("the find", progress.find()), "").table().rows();
    assertThat(rows.length).isEqualTo(progress.rows());
    assertThat(Oracle.closest(rows).distance()).isGreaterThanOrEqualTo(progress.cell().d());
    assertThat(new Verifier(RUNNER).verify(rows).lambda())
        .hasValue(progress.cell().shape().lambda());
  }

  /** The sizes are those of a plain orbit search, and Smith and Montemanni's 616. */
  @ParameterizedTest
  @CsvSource({
    "6,2,4,15",
    "8,2,3,672",
    "9,3,4,168",
    "12,3,6,1320",
    "16,8,6,120",
    "8,1,5,616",
    "24,12,8,2576"
  })
  void reachesKnownSizesAndStopsThere(int n, int lambda, int d, int rows) {
    CellProgress progress = progress(n, lambda, d, rows);
    assertThat(run(progress, 30_000, RUNNER).steps()).isLessThan(30_000);
    assertThat(progress.rows()).isGreaterThanOrEqualTo(rows);
    assertSound(progress);
  }

  @Property(seed = "25", tries = 40)
  void anyCellGivesASoundArray(@ForAll long seed) {
    Random random = new Random(seed);
    List<Shape> shapes =
        IntStream.rangeClosed(2, 64)
            .mapToObj(Shape::ofLength)
            .flatMap(List::stream)
            .filter(shape -> shape.symbols() > 1)
            .toList();
    Shape shape = shapes.get(random.nextInt(shapes.size()));
    CellProgress progress =
        progress(
            shape.n(),
            shape.lambda(),
            Math.max(2, shape.n() - random.nextInt(shape.lambda() + 2)),
            2000);
    run(progress, 40, RUNNER);
    assertSound(progress);
  }

  @Test
  void stepsGiveTheSameArrayOnAnyRunnerAndAcrossARestart() {
    CellProgress whole = progress(12, 3, 7, 1000);
    long[] expected = run(whole, 1000, Runner.inProcess(1)).state();
    CellProgress resumed = progress(12, 3, 7, 1000);
    Search search = new Search(List.of(resumed), 1);
    search.restore(run(progress(12, 3, 7, 1000), 500, RUNNER).state());
    search.run(RUNNER, () -> 2, steps(1000), grown -> {});
    assertThat(search.state()).isEqualTo(expected);
    assertThat(resumed.find().words()).isEqualTo(whole.find().words());
  }

  @Test
  void aStartArrayIsNeverLost() {
    CellProgress progress = progress(6, 2, 3, 30);
    progress.extend(StoredFind.of(new Shape(6, 2), 4, 15).load());
    assertThat(progress.rows()).isEqualTo(15);
    run(progress, 200, RUNNER);
    assertThat(progress.rows()).isEqualTo(30);
  }

  /**
   * The values for two symbols are Brouwer's, M(6,5) is Kløve's, and the rest meet a bound or the
   * paper.
   */
  @ParameterizedTest
  @CsvSource({
    "6,2,4,15",
    "6,2,5,3",
    "6,1,5,18",
    "4,1,3,12",
    "5,1,4,20",
    "8,4,4,14",
    "10,5,6,6",
    "12,6,8,4",
    "8,2,7,5",
    "9,3,7,6",
    "6,2,6,3"
  })
  void theExactSearchFindsAndProvesTheOptimumByItself(int n, int lambda, int d, int rows) {
    CellProgress progress = progress(n, lambda, d, Long.MAX_VALUE);
    assertThat(
            new ExactSearch(progress, new long[0])
                .settle(RUNNER, () -> 3, steps(Long.MAX_VALUE), () -> {}))
        .isTrue();
    assertThat(progress.rows()).isEqualTo(rows);
    assertSound(progress);
  }

  @Test
  void anExactSearchThatRunsOutSaysSo() {
    assertThat(
            new ExactSearch(progress(8, 2, 5, 84), new long[0])
                .settle(RUNNER, () -> 2, steps(20), () -> {}))
        .isFalse();
  }

  @Test
  void theQuickStoredExactResultsAreRepeated() {
    assertThat(
            ExactResults.STORED.stream()
                .filter(result -> Counting.saturated(result.counts().words()) < 5000))
        .hasSizeGreaterThan(5)
        .allSatisfy(
            result -> {
              CompositionCode progress = new CompositionCode(result.counts(), result.d());
              assertThat(
                      new ExactSearch(progress, new long[0])
                          .settle(RUNNER, () -> 2, steps(Long.MAX_VALUE), () -> {}))
                  .isTrue();
              assertThat(progress.rows()).isEqualTo(result.rows());
            });
  }
}

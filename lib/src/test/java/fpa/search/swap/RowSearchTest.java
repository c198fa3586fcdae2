package fpa.search.swap;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.distance.Verifier;
import fpa.group.WordPacking;
import fpa.search.task.Effort;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowSearchTest {
  /** The first five sizes meet Plotkin's count. A separate program found the others. */
  @ParameterizedTest
  @CsvSource({
    "18,3,17,7",
    "18,6,13,10",
    "21,7,16,7",
    "28,7,24,8",
    "30,5,28,7",
    "25,5,21,16",
    "28,4,25,19",
    "30,3,28,22"
  })
  void reachesAKnownSize(int n, int lambda, int d, int rows) {
    WordPacking words = new WordPacking(Composition.equal(n, lambda));
    long[] found =
        new RowSearch(words, d, new long[0], new SplittableRandom(1), new Effort(Long.MAX_VALUE))
            .run(rows, 2_000_000_000L);
    int[][] array = new int[found.length / words.width()][n];
    IntStream.range(0, array.length).forEach(i -> words.unpack(found, i * words.width(), array[i]));
    assertThat(array.length).isEqualTo(rows);
    assertThat(Oracle.closest(array).distance()).isGreaterThanOrEqualTo(d);
    assertThat(new Verifier(RUNNER).verify(array).lambda()).hasValue(lambda);
  }
}

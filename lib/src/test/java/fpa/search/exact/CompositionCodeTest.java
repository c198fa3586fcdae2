package fpa.search.exact;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.search.Search;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompositionCodeTest {
  private static int largest(List<int[]> left, int d, int chosen, int best) {
    for (int i = 0; chosen + left.size() - i > best && i < left.size(); i++) {
      int[] word = left.get(i);
      best =
          largest(
              left.subList(i + 1, left.size()).stream()
                  .filter(other -> Oracle.distance(word, other) >= d)
                  .toList(),
              d,
              chosen + 1,
              best);
    }
    return Math.max(best, chosen);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2,1", "3,2", "4,3", "2,1,1", "2,2,1", "3,1,1", "3,2,1", "4,1,1", "2,1,1,1"})
  void theLargestCodeIsThatOfBruteForce(String text) {
    Composition counts =
        Composition.of(Arrays.stream(text.split(",")).mapToInt(Integer::parseInt).toArray());
    List<int[]> words =
        Oracle.allWords(counts.length(), 1).stream()
            .map(
                order -> Arrays.stream(order).mapToObj(place -> counts.firstWord()[place]).toList())
            .distinct()
            .map(word -> word.stream().mapToInt(Integer::intValue).toArray())
            .toList();
    for (int d = words.size() > 30 ? 4 : 3; d <= counts.length(); d++) {
      CompositionCode code = new CompositionCode(counts, d);
      assertThat(
              new ExactSearch(code, new long[0])
                  .settle(
                      RUNNER, () -> 2, new Search.Budget(Long.MAX_VALUE, Long.MAX_VALUE), () -> {}))
          .isTrue();
      assertThat(code.rows()).as("d = %d", d).isEqualTo(largest(words, d, 0, 0));
    }
  }
}

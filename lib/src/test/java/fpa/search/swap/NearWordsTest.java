package fpa.search.swap;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.group.Permutations;
import fpa.group.WordPacking;
import fpa.search.task.Cell;
import fpa.search.task.Effort;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearWordsTest {
  @ParameterizedTest
  @CsvSource({"'14,7',6", "'5,4,4',6", "'3,3,3,3,3,3,3,3',20"})
  void aStepCountsTheCloseRowsAndTheWalkMeetsFewerThanChanceDoes(String text, int d) {
    Composition counts = Composition.parse(text);
    WordPacking words = new WordPacking(counts);
    SplittableRandom random = new SplittableRandom(1);
    Supplier<int[]> draw =
        () -> Permutations.product(Permutations.random(counts.n(), random), counts.firstWord());
    List<int[]> rows =
        Stream.generate(draw)
            .limit((long) (6 * Cell.of(counts, d, counts.words(), Cell.MAX_ROWS).greedy()))
            .toList();
    ToLongFunction<int[]> close =
        word -> rows.stream().filter(row -> Oracle.distance(row, word) < d).count();
    NearWords walk =
        new NearWords(words, d, words.packAll(rows), random, new Effort(Long.MAX_VALUE));
    long walked = 0;
    long drawn = 0;
    for (int step = 0; step < 500; step++) {
      int met = walk.step();
      int[] word = words.unpackAll(walk.word()).get(0);
      assertThat(Arrays.stream(word).sorted().toArray()).isEqualTo(counts.firstWord());
      assertThat(met).isEqualTo(close.applyAsLong(word));
      walked += met;
      drawn += close.applyAsLong(draw.get());
    }
    assertThat(3 * walked).isLessThan(2 * drawn);
  }
}

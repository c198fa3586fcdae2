package fpa.derive.array;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.code.CosetWords;
import fpa.code.LinearCode;
import fpa.construct.Recipe;
import fpa.construct.RecipeEvaluator;
import fpa.construct.signature.RecipeContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BestTranslateTest {
  /** The value is that of A(32,12,14) in Brouwer's table. */
  @Test
  void aCosetOfTheBchCodeOfLength32Has900WordsOfWeight14() {
    RecipeEvaluator evaluator = new RecipeEvaluator(new RecipeContext(Oracle.RUNNER));
    LinearCode code = (LinearCode) evaluator.evaluate(Recipe.parse("bch(q=2,n=32,d=12)"));
    Composition counts = Composition.ofWeight(32, 14);
    assertThat(new CosetWords(code, counts).list(BestSingleCosets.bestShift(code, counts)))
        .hasSize(900);
  }

  @Test
  void noTranslateHasMoreWordsOfTheWeight() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 50; trial++) {
      int n = random.nextInt(5, 11);
      int weight = random.nextInt(n + 1);
      // The pivots are places 0 and 2.
      long[] generators = {
        1 | (random.nextLong(1L << n) & ~5), 4 | (random.nextLong(1L << n) & ~7)
      };
      long[] shifts = random.longs(3, 0, 1L << n).toArray();
      long[] words =
          Arrays.stream(shifts)
              .flatMap(word -> LongStream.of(word, word ^ generators[0]))
              .flatMap(word -> LongStream.of(word, word ^ generators[1]))
              .toArray();
      long[] counts =
          LongStream.range(0, 1L << n)
              .map(t -> Arrays.stream(words).filter(x -> Long.bitCount(x ^ t) == weight).count())
              .toArray();
      BestTranslate best = BestTranslate.of(n, generators, shifts, weight);
      assertThat(best.rows())
          .isEqualTo(counts[(int) best.word()])
          .isEqualTo(Arrays.stream(counts).max().orElseThrow());
    }
  }
}

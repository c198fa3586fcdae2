package fpa.derive.array;

import fpa.array.Composition;
import fpa.array.UserMatrix;
import fpa.code.LinearCode;
import fpa.construct.Catalogue;
import fpa.construct.Planner;
import fpa.construct.Recipe;
import fpa.construct.RecipeEvaluator;
import fpa.group.Permutations;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every weight of a stored binary union of cosets, in the best translate that a seeded climb finds.
 */
final class UnionTranslates {
  private static final Pattern UNION =
      Pattern.compile("cosets\\((twisted\\(q=2,.*\\)),(?:lambda|weight)=\\d+,shifts=(.*)\\)");

  /** The words that are looked at for one weight, over all its steps. */
  private static final long WORK = 1 << 24;

  private static final int MAX_WORDS = 1 << 18;

  private UnionTranslates() {}

  /** Those that beat the planner. */
  static List<Recipe> ofLength(int n, Planner planner, RecipeEvaluator evaluator) {
    Map<List<Integer>, Catalogue.Entry> best = new LinkedHashMap<>();
    for (Catalogue.Entry entry :
        Stream.concat(Catalogue.STORED.entries().stream(), Catalogue.STORED.derived().stream())
            .toList()) {
      Matcher union = UNION.matcher(entry.recipe());
      if (entry.composition().n() == n
          && entry.rows().longValue() < MAX_WORDS / 4
          && union.matches()) {
        long[] shifts =
            packed(
                ((UserMatrix)
                        evaluator.evaluate(
                            Recipe.parse("transpose(transpose(" + union.group(2) + "))")))
                    .rows());
        long[] words =
            words(
                packed(
                    ((LinearCode) evaluator.evaluate(Recipe.parse(union.group(1)))).generators()),
                shifts);
        for (int weight = entry.d() / 2; weight <= n / 2; weight++) {
          Composition counts = Composition.ofWeight(n, weight);
          long translate = climb(words, n, weight);
          BigInteger rows = BigInteger.valueOf(count(words, translate, weight));
          if (rows.compareTo(planner.get(counts, entry.d()).size()) > 0) {
            int[][] moved =
                Arrays.stream(shifts)
                    .mapToObj(
                        shift ->
                            Permutations.of(n, place -> (int) ((shift ^ translate) >>> place) & 1))
                    .toArray(int[][]::new);
            best.merge(
                List.of(weight, entry.d()),
                new Catalogue.Entry(
                    counts,
                    entry.d(),
                    rows,
                    "cosets("
                        + union.group(1)
                        + ","
                        + counts.countsArgument()
                        + ",shifts="
                        + Arrays.deepToString(moved)
                        + ")"),
                (a, b) -> b.rows().compareTo(a.rows()) > 0 ? b : a);
          }
        }
      }
    }
    return best.values().stream().map(entry -> Recipe.parse(entry.recipe())).toList();
  }

  private static long[] packed(int[][] rows) {
    return Arrays.stream(rows)
        .mapToLong(
            row ->
                IntStream.range(0, row.length).mapToLong(place -> (long) row[place] << place).sum())
        .toArray();
  }

  private static long[] words(long[] generators, long[] shifts) {
    long[] words = Arrays.copyOf(shifts, shifts.length << generators.length);
    for (int row = 0, size = shifts.length; row < generators.length; row++, size *= 2) {
      for (int i = 0; i < size; i++) {
        words[size + i] = words[i] ^ generators[row];
      }
    }
    return words;
  }

  private static int count(long[] words, long translate, int weight) {
    int count = 0;
    for (long word : words) {
      count += Long.bitCount(word ^ translate) == weight ? 1 : 0;
    }
    return count;
  }

  /**
   * Starts from no translate and from words of the code, with a few places changed, and now and
   * then from the best so far.
   */
  private static long climb(long[] words, int n, int weight) {
    SplittableRandom random = new SplittableRandom(weight);
    long best = 0;
    int most = 0;
    for (long step = 0; step < Math.max(400, WORK / words.length); step++) {
      long translate =
          step % 2 == 0 ? best : step % 4 == 1 ? 0 : words[random.nextInt(words.length)];
      for (int changes = random.nextInt(step % 2 == 0 ? 5 : n / 3); changes > 0; changes--) {
        translate ^= 1L << random.nextInt(n);
      }
      int rows = count(words, translate, weight);
      best = rows >= most ? translate : best;
      most = Math.max(most, rows);
    }
    return best;
  }
}

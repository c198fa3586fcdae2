package fpa.derive.array;

import fpa.array.Composition;
import fpa.code.CosetWords;
import fpa.code.LinearCode;
import fpa.code.StoredCode;
import fpa.code.sums.LargestClass;
import fpa.construct.Planner;
import fpa.construct.Recipe;
import fpa.construct.RecipeEvaluator;
import fpa.core.Counting;
import fpa.group.Permutations;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * The best cosets of the stored linear codes, wherever they can be counted and could beat the plan.
 */
final class BestSingleCosets {
  /** The most information symbols to go through for one coset, and for all that are tried. */
  private static final double MAX_CHOICES = 2e7;

  private static final double ALL_CHOICES = 1e8;
  private static final int MAX_SHIFTS = 300;

  /** The best coset can be so many bits above the average. */
  private static final int HOPE = 3;

  private BestSingleCosets() {}

  static List<Recipe> cosets(
      List<Composition> compositions, Planner planner, RecipeEvaluator evaluator) {
    List<Recipe> recipes = new ArrayList<>();
    for (Composition composition : compositions) {
      int n = composition.n();
      double words = Counting.log2(composition.words());

      for (StoredCode stored :
          composition.symbols() < 2 ? List.<StoredCode>of() : unbeaten(composition)) {
        BigInteger classes = BigInteger.valueOf(stored.q()).pow(stored.checks());
        boolean counted = LargestClass.fits(composition.counts(), classes);
        if (words - Counting.log2(classes) + HOPE
                < Counting.log2(planner.get(composition, stored.d()).size())
            || (!counted
                && CosetWords.choices(n - stored.checks() - 1, composition) > MAX_CHOICES)) {
          continue;
        }
        Recipe code = Recipe.parse(stored.recipe(n));
        String shift =
            counted
                ? ""
                : ",shift="
                    + Arrays.toString(
                        bestShift((LinearCode) evaluator.evaluate(code), composition));
        recipes.add(
            Recipe.parse("coset(" + code + "," + composition.countsArgument() + shift + ")"));
      }
    }
    return recipes;
  }

  /** The codes that serve a shape, unless another over the same field does so better. */
  private static List<StoredCode> unbeaten(Composition composition) {
    List<StoredCode> serving =
        StoredCode.all().stream().filter(code -> code.serves(composition)).toList();
    return serving.stream()
        .filter(
            code ->
                serving.stream()
                    .noneMatch(
                        other ->
                            other.q() == code.q()
                                && other.d() >= code.d()
                                && other.checks() <= code.checks()
                                && (other.d() > code.d() || other.checks() < code.checks())))
        .toList();
  }

  /**
   * The best of all cosets of a short binary code; else of the code itself and some seeded ones.
   */
  static int[] bestShift(LinearCode code, Composition composition) {
    if (BestTranslate.fits(code)) {
      int[] zero = new int[code.length()];
      return BestTranslate.of(code, new int[][] {zero}, composition.count(1)).move(zero);
    }
    CosetWords cosets = new CosetWords(code, composition);
    Random random = new Random(1);
    int[] best = {0};
    int most = cosets.list(best).length;
    for (int tried = 0;
        tried
            < Math.min(MAX_SHIFTS, ALL_CHOICES / CosetWords.choices(code.dimension(), composition));
        tried++) {
      int[] shift =
          Permutations.product(
              Permutations.random(composition.n(), random), composition.firstWord());
      int rows = cosets.list(shift).length;
      best = rows > most ? shift : best;
      most = Math.max(most, rows);
    }
    return best;
  }
}

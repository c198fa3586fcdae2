package fpa.derive.array;

import fpa.array.Shape;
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
import java.util.stream.IntStream;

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

  static List<Recipe> cosets(int n, Planner planner, RecipeEvaluator evaluator) {
    List<Recipe> recipes = new ArrayList<>();
    for (Shape shape : Shape.ofLength(n)) {
      double words = Counting.log2(shape.words());
      int[] composition =
          IntStream.range(0, shape.symbols()).map(symbol -> shape.lambda()).toArray();
      for (StoredCode stored : shape.symbols() < 2 ? List.<StoredCode>of() : unbeaten(shape)) {
        BigInteger classes = BigInteger.valueOf(stored.q()).pow(stored.checks());
        boolean counted = LargestClass.fits(composition, classes);
        if (words - Counting.log2(classes) + HOPE
                < Counting.log2(planner.get(shape, stored.d()).size())
            || (!counted && CosetWords.choices(n - stored.checks() - 1, shape) > MAX_CHOICES)) {
          continue;
        }
        Recipe code = Recipe.parse(stored.recipe(n));
        String shift =
            counted
                ? ""
                : ",shift="
                    + Arrays.toString(bestShift((LinearCode) evaluator.evaluate(code), shape));
        recipes.add(Recipe.parse("coset(" + code + ",lambda=" + shape.lambda() + shift + ")"));
      }
    }
    return recipes;
  }

  /** The codes that serve a shape, unless another over the same field does so better. */
  private static List<StoredCode> unbeaten(Shape shape) {
    List<StoredCode> serving =
        StoredCode.all().stream().filter(code -> code.serves(shape)).toList();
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

  /** Of the code itself and the cosets of some seeded λ-permutations, the first with the most. */
  private static int[] bestShift(LinearCode code, Shape shape) {
    CosetWords cosets = new CosetWords(code, shape);
    Random random = new Random(1);
    int[] best = {0};
    int most = cosets.list(best).length;
    for (int tried = 0;
        tried < Math.min(MAX_SHIFTS, ALL_CHOICES / CosetWords.choices(code.dimension(), shape));
        tried++) {
      int[] shift =
          Arrays.stream(Permutations.random(shape.n(), random))
              .map(place -> place % shape.symbols())
              .toArray();
      int rows = cosets.list(shift).length;
      best = rows > most ? shift : best;
      most = Math.max(most, rows);
    }
    return best;
  }
}

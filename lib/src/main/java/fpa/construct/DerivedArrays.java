package fpa.construct;

import fpa.array.FrequencyArray;
import fpa.array.Shape;
import fpa.array.UserMatrix;
import fpa.constructions.BalancedWords;
import fpa.constructions.Constructions;
import fpa.constructions.Puncture;
import fpa.constructions.Shortening;
import fpa.core.Counting;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.recipe.RecipeContext;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The arrays that are too slow to plan in every run: those whose size or distance must be measured,
 * and those that come from longer rows. They are found here, once, and stored with the catalogue.
 */
@Internal
public final class DerivedArrays {
  /**
   * The longest rows that are shortened or punctured. It is fixed, so that no cell depends on a
   * table's extent.
   */
  public static final int MAX_LENGTH = 36;

  /** These keep the whole derivation to about a minute. */
  private static final int MAX_SHIFTS = 2000;

  private static final int MAX_MERGED_ROWS = 100_000;
  private static final long SHIFTED_WORDS = 1 << 21;

  /** With Reed–Muller, Golay and Nordstrom–Robinson: extended BCH and quadratic residue codes. */
  private static final List<String> CODES =
      List.of(
          "reedmuller(r=2,k=4)",
          "reedmuller(r=2,k=5)",
          "golay(q=2)",
          "golay(q=3)",
          "nordstrom()",
          "cycliccode(modulus=2,length=17,polynomial=[1,0,0,1,1,1,0,0,1])",
          "cycliccode(modulus=2,length=31,polynomial=[1,0,1,0,1,0,1,1,0,1,1,0,0,1,0,0,0,1,1,0,1])");

  private DerivedArrays() {}

  /** Finds them all anew. */
  public static List<Catalogue.Entry> compute(Runner runner) {
    List<Recipe> recipes = new ArrayList<>();
    RecipeEvaluator evaluator = new RecipeEvaluator(new RecipeContext(runner));
    CODES.forEach(code -> recipes.add(bestTranslate(Recipe.parse(code), evaluator)));
    for (int n = 4; n <= MAX_LENGTH; n++) {
      for (Recipe group : Constructions.groups(n).stream().map(Recipe::parse).toList()) {
        if (Counting.saturated(evaluator.array(group).size()) <= MAX_MERGED_ROWS) {
          Shape.ofLength(n).stream()
              .filter(shape -> shape.lambda() > 1 && shape.symbols() > 1)
              .forEach(
                  shape -> recipes.add(Recipe.call("merge", group).with("lambda", shape.lambda())));
        }
      }
    }
    return close(
            Catalogue.STORED.withDerived(
                recipes.stream()
                    .map(
                        recipe -> {
                          FrequencyArray array = evaluator.array(recipe);
                          return new Catalogue.Entry(
                              array.shape(), array.distance(), array.size(), recipe);
                        })
                    .toList()))
        .derived();
  }

  /** Of no shift and some seeded ones, the first that leaves the most balanced words. */
  private static Recipe bestTranslate(Recipe code, RecipeEvaluator evaluator) {
    UserMatrix table = (UserMatrix) evaluator.evaluate(code);
    int m = table.labels().length;
    Random random = new Random(1);
    int[] best =
        Stream.concat(
                Stream.of(new int[0]),
                Stream.generate(() -> random.ints(table.width(), 0, m).toArray())
                    .limit(Math.min(MAX_SHIFTS, SHIFTED_WORDS / table.height())))
            .map(shift -> Map.entry(shift, BalancedWords.of(table.rows(), m, shift).count()))
            .reduce((a, b) -> b.getValue() > a.getValue() ? b : a)
            .orElseThrow()
            .getKey();
    Recipe recipe = Recipe.call("balanced", code);
    return best.length == 0
        ? recipe
        : recipe.with("shift", Arrays.stream(best).asLongStream().boxed().toList());
  }

  /**
   * Adds what shortening and puncturing give, to a fixed point, and keeps the entries that win a
   * cell.
   */
  public static Catalogue close(Catalogue catalogue) {
    while (true) {
      Planner planner = new Planner(1, MAX_LENGTH, catalogue);
      List<Catalogue.Entry> gains = gains(planner);
      if (gains.isEmpty()) {
        return catalogue.withDerived(
            catalogue.derived().stream()
                .filter(
                    entry -> planner.get(entry.shape(), entry.d()).recipe().equals(entry.recipe()))
                .toList());
      }
      catalogue =
          catalogue.withDerived(
              Stream.concat(catalogue.derived().stream(), gains.stream()).toList());
    }
  }

  /** The best array from a longer one, for each cell where that beats the plan. */
  static List<Catalogue.Entry> gains(Planner planner) {
    List<Shape> shapes =
        IntStream.rangeClosed(2, MAX_LENGTH)
            .mapToObj(Shape::ofLength)
            .flatMap(List::stream)
            .filter(shape -> shape.symbols() > 1)
            .toList();
    List<Catalogue.Entry> gains = new ArrayList<>();
    for (Shape target : shapes) {
      BigInteger best = BigInteger.ZERO;
      for (int d = target.n(); d > 2; d--) {
        best = best.max(planner.get(target, d).size());
        Catalogue.Entry gain = null;
        for (Shape from : shapes) {
          Optional<Catalogue.Entry> entry = from(planner, from, target, d, best);
          if (entry.isPresent()) {
            gain = entry.get();
            best = gain.rows();
          }
        }
        Optional.ofNullable(gain).ifPresent(gains::add);
      }
    }
    return gains;
  }

  private static Optional<Catalogue.Entry> from(
      Planner planner, Shape from, Shape target, int d, BigInteger toBeat) {
    List<Catalogue.Entry> entries = new ArrayList<>();
    BiFunction<String, Plan, Recipe> move =
        (name, plan) ->
            Recipe.call(name, plan.recipe()).with("n", target.n()).with("lambda", target.lambda());
    if (Shortening.reaches(from, target)
        && Counting.saturated(planner.get(from, d).size()) <= Shortening.MAX_ROWS) {
      Plan plan = planner.get(from, d);
      entries.add(
          new Catalogue.Entry(
              target, d, Shortening.size(from, plan.size(), target), move.apply("shorten", plan)));
    }
    if (target.n() <= from.n() && d + Puncture.loss(from, target) <= from.n()) {
      Plan plan = planner.get(from, d + Puncture.loss(from, target));
      entries.add(new Catalogue.Entry(target, d, plan.size(), move.apply("puncture", plan)));
    }
    return entries.stream()
        .filter(entry -> entry.rows().compareTo(toBeat) > 0)
        .max(Comparator.comparing(Catalogue.Entry::rows));
  }
}

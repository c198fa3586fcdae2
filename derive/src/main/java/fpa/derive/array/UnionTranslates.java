package fpa.derive.array;

import fpa.array.Composition;
import fpa.array.UserMatrix;
import fpa.code.LinearCode;
import fpa.construct.Catalogue;
import fpa.construct.Planner;
import fpa.construct.Recipe;
import fpa.construct.RecipeEvaluator;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Every weight of a stored binary union of cosets, in its best translate. */
final class UnionTranslates {
  private static final Pattern UNION =
      Pattern.compile("cosets\\((twisted\\(q=2,.*\\)),(?:lambda|weight)=\\d+,shifts=(.*)\\)");

  private UnionTranslates() {}

  /** Those that beat the planner. */
  static List<Recipe> ofLength(int n, Planner planner, RecipeEvaluator evaluator) {
    Map<List<Integer>, Catalogue.Entry> best = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (Catalogue.Entry entry :
        Stream.concat(Catalogue.STORED.entries().stream(), Catalogue.STORED.derived().stream())
            .toList()) {
      Matcher union = UNION.matcher(entry.recipe());
      if (entry.composition().n() != n || !union.matches()) {
        continue;
      }
      LinearCode code = (LinearCode) evaluator.evaluate(Recipe.parse(union.group(1)));
      int[][] shifts =
          ((UserMatrix)
                  evaluator.evaluate(Recipe.parse("transpose(transpose(" + union.group(2) + "))")))
              .rows();
      long[] words = BestTranslate.packed(shifts);
      // Translates of one union have the same differences.
      if (!BestTranslate.fits(code)
          || !seen.add(
              union.group(1)
                  + Arrays.stream(words).map(word -> word ^ words[0]).boxed().toList())) {
        continue;
      }
      for (int weight = entry.d() / 2; weight <= n / 2; weight++) {
        Composition counts = Composition.ofWeight(n, weight);
        BestTranslate translate = BestTranslate.of(code, shifts, weight);
        BigInteger rows = BigInteger.valueOf(translate.rows());
        if (rows.compareTo(planner.get(counts, entry.d()).size()) > 0) {
          String recipe =
              "cosets(%s,%s,shifts=%s)"
                  .formatted(
                      union.group(1),
                      counts.countsArgument(),
                      Arrays.deepToString(Arrays.stream(shifts).map(translate::move).toArray()));
          best.merge(
              List.of(weight, entry.d()),
              new Catalogue.Entry(counts, entry.d(), rows, recipe),
              (a, b) -> b.rows().compareTo(a.rows()) > 0 ? b : a);
        }
      }
    }
    return best.values().stream().map(entry -> Recipe.parse(entry.recipe())).toList();
  }
}

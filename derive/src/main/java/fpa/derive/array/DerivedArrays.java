package fpa.derive.array;

import static java.util.Objects.requireNonNull;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.UserMatrix;
import fpa.bound.Family;
import fpa.code.sums.LargestClass;
import fpa.code.sums.SingerSet;
import fpa.construct.Catalogue;
import fpa.construct.Planner;
import fpa.construct.Recipe;
import fpa.construct.RecipeEvaluator;
import fpa.construct.builtin.BalancedWords;
import fpa.construct.builtin.Constructions;
import fpa.construct.signature.RecipeContext;
import fpa.core.Counting;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import fpa.derive.linear.Certified;
import fpa.design.partition.WeightPartition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The arrays that are too slow to plan in every run, since their size or distance must be measured.
 * They are found here, once, and stored with the catalogue.
 */
@Internal
public final class DerivedArrays {
  /** The longest rows to derive. */
  public static final int MAX_LENGTH = 66;

  /** These keep the whole derivation to minutes. */
  private static final int MAX_MERGED_LENGTH = 36;

  private static final int MAX_UNEQUAL_LENGTH = 34;
  private static final int MAX_SHIFTS = 2000;
  private static final int MAX_MERGED_ROWS = 100_000;
  private static final long SHIFTED_WORDS = 1 << 21;

  /**
   * The classical codes by length. The cyclic ones are extended BCH and quadratic residue codes.
   */
  private static final Map<Integer, List<String>> CODES =
      Map.of(
          12, List.of("golay(q=3)"),
          16, List.of("reedmuller(r=2,k=4)", "nordstrom()"),
          18, List.of("cycliccode(modulus=2,length=17,polynomial=[1,0,0,1,1,1,0,0,1])"),
          24, List.of("golay(q=2)"),
          32,
              List.of(
                  "reedmuller(r=2,k=5)",
                  "cycliccode(modulus=2,length=31,polynomial=[1,0,1,0,1,0,1,1,0,1,1,0,0,1,0,0,0,1,1,0,1])"),
          64, List.of("kerdock(n=64,d=28)", "kerdock(n=64,d=24)"));

  private DerivedArrays() {}

  /** Finds anew those up to a length. */
  public static List<Catalogue.Entry> compute(int maxLength, Runner runner) {
    List<Catalogue.Entry> entries = new ArrayList<>();
    runner.run(
        new Lengths(maxLength),
        lines -> lines.lines().map(Catalogue.Entry::parse).forEach(entries::add));
    return entries;
  }

  /** Those up to a length that win a cell. A stored one stays until it is beaten. */
  public static List<Catalogue.Entry> winners(List<Catalogue.Entry> found, int maxLength) {
    List<Catalogue.Entry> entries =
        Stream.concat(Catalogue.STORED.derived().stream(), found.stream())
            .filter(entry -> entry.composition().n() <= maxLength)
            .toList();
    Planner planner = Planner.upTo(maxLength, Catalogue.STORED.withDerived(entries));
    return entries.stream()
        .filter(
            entry ->
                planner
                    .get(entry.composition(), entry.d())
                    .recipe()
                    .toString()
                    .equals(entry.recipe()))
        .distinct()
        .sorted(Comparator.comparingInt(entry -> entry.composition().n()))
        .toList();
  }

  /** A task takes one length, the longest first, and returns a line for each array. */
  private record Lengths(long tasks) implements Job<String> {
    @Override
    public String name() {
      return "derive arrays";
    }

    @Override
    public double seconds() {
      return 0.1 * tasks * tasks;
    }

    @Override
    public String run(long task) {
      int n = (int) (tasks - task);
      RecipeEvaluator evaluator = new RecipeEvaluator(new RecipeContext(Runner.inProcess(1)));
      Planner without = Planner.upTo(n, Catalogue.STORED.withDerived(List.of()));
      return Stream.of(
              classical(n, evaluator),
              singer(compositions(n)),
              partitioned(n),
              UnionTranslates.ofLength(n, without, evaluator),
              OwnerSearch.ofLength(n, evaluator),
              SemiregularSubgroups.quotients(n, evaluator),
              BestSingleCosets.cosets(compositions(n), without, evaluator))
          .flatMap(List::stream)
          .map(
              recipe -> {
                FrequencyArray array = evaluator.array(recipe);
                return new Catalogue.Entry(
                            array.composition(), array.distance(), array.size(), recipe.toString())
                        .line()
                    + "\n";
              })
          .collect(Collectors.joining());
    }
  }

  /** Equal counts, and in shorter rows every weight and any counts of three symbols. */
  static List<Composition> compositions(int n) {
    return Certified.compositions(n).stream()
        .filter(
            counts ->
                counts.n() == n
                    && (counts.hasEqualCounts()
                        || (counts.most() < n - 2 && n <= MAX_UNEQUAL_LENGTH)))
        .toList();
  }

  private static List<Recipe> singer(List<Composition> compositions) {
    List<Recipe> recipes = new ArrayList<>();
    for (Composition counts : compositions) {
      int n = counts.n();
      for (int d = 6;
          counts.symbols() == 2
              && d <= counts.diameter()
              && LargestClass.fits(counts.counts(), SingerSet.of(n, d).modulus());
          d += 2) {
        recipes.add(
            Recipe.parse(
                "singer(n="
                    + n
                    + (counts.hasEqualCounts() ? "" : ",weight=" + counts.count(1))
                    + ",d="
                    + d
                    + ")"));
      }
    }
    return recipes;
  }

  private static List<Recipe> partitioned(int n) {
    List<Recipe> recipes = new ArrayList<>();
    for (int weight = 4; weight <= n / 2; weight++) {
      for (int left = Math.max(2, n - WeightPartition.MAX_LENGTH); left <= n / 2; left++) {
        recipes.add(
            Recipe.parse(
                "partitioned(left="
                    + left
                    + ",right="
                    + (n - left)
                    + ",weight="
                    + weight
                    + ",stored="
                    + WeightPartition.STORED.size()
                    + ")"));
      }
    }
    return recipes;
  }

  /** The balanced words of the classical codes, and the groups with their symbols merged. */
  private static List<Recipe> classical(int n, RecipeEvaluator evaluator) {
    List<Recipe> recipes = new ArrayList<>();
    for (String code : CODES.getOrDefault(n, List.of())) {
      recipes.addAll(bestTranslates(Recipe.parse(code), evaluator));
    }
    if (n > MAX_MERGED_LENGTH) {
      return recipes;
    }
    for (Recipe group : Constructions.groups(n).stream().map(Recipe::parse).toList()) {
      if (Counting.saturated(evaluator.array(group).size()) <= MAX_MERGED_ROWS) {
        Composition.equalOfLength(n).stream()
            .filter(composition -> composition.lambda() > 1 && composition.symbols() > 1)
            .forEach(
                composition ->
                    recipes.add(
                        Recipe.parse("merge(" + group + ",lambda=" + composition.lambda() + ")")));
      }
    }
    return recipes;
  }

  /** Light shifts are rare among all, and often the best. So are sums in a nonlinear code. */
  private static int[] someShift(UserMatrix table, int m, int tried, Random random) {
    int n = table.width();
    if (tried % 4 == 0) {
      int[] one = table.rows()[random.nextInt(table.height())];
      int[] other = table.rows()[random.nextInt(table.height())];
      return IntStream.range(0, n).map(place -> (one[place] + other[place]) % m).toArray();
    }
    return random.ints(tried % 2 == 0 ? n : 1 + random.nextInt(n), 0, m).toArray();
  }

  /**
   * For any falling counts, of no shift and some seeded ones, the first that leaves the most words.
   */
  private static List<Recipe> bestTranslates(Recipe code, RecipeEvaluator evaluator) {
    UserMatrix table = (UserMatrix) evaluator.evaluate(code);
    int m = table.labels().length;
    int n = table.width();
    Random random = new Random(1);
    Map<Composition, Long> most = new HashMap<>();
    Map<Composition, int[]> best = new HashMap<>();
    for (int tried = 0; tried <= Math.min(MAX_SHIFTS, SHIFTED_WORDS / table.height()); tried++) {
      int[] shift = tried == 0 ? new int[0] : someShift(table, m, tried, random);
      BalancedWords.shifted(table.rows(), m, shift)
          .collect(
              Collectors.groupingBy(
                  word ->
                      IntStream.range(0, m)
                          .mapToObj(
                              symbol ->
                                  (int) Arrays.stream(word).filter(each -> each == symbol).count())
                          .toList(),
                  Collectors.counting()))
          .forEach(
              (each, rows) -> {
                if (!each.contains(0)) {
                  Composition counts =
                      Composition.of(each.stream().mapToInt(Integer::intValue).toArray());
                  if (rows > most.getOrDefault(counts, 1L)) {
                    most.put(counts, rows);
                    best.put(counts, shift);
                  }
                }
              });
    }
    return Family.falling(n, m, m).stream()
        .filter(best::containsKey)
        .map(
            counts ->
                Recipe.parse(
                    "balanced("
                        + code
                        + (requireNonNull(best.get(counts)).length == 0
                            ? ""
                            : ",shift=" + Arrays.toString(best.get(counts)))
                        + (counts.hasEqualCounts() ? "" : "," + counts.countsArgument())
                        + ")"))
        .toList();
  }
}

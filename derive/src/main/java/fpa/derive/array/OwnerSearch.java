package fpa.derive.array;

import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.construct.Recipe;
import fpa.construct.RecipeEvaluator;
import fpa.construct.builtin.Constructions;
import fpa.group.Permutations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Anneals the owners of places and symbols for partition and extension, once or twice from
 * orthogonal Latin squares.
 */
final class OwnerSearch {
  private static final int STEPS = 300_000;

  /** The choices of squares for each number of them. */
  private static final int TRIES = 4;

  /** Owners for some parts, of which the last is the plain one. */
  private record Owners(int[] places, int[] symbols, int plain, int rows) {}

  private final int n;
  private final List<int[][]> parts = new ArrayList<>();
  private final SplittableRandom random;

  private OwnerSearch(FrequencyArray array, SplittableRandom random) {
    this.n = array.composition().n();
    this.random = random;
    int[] starts = array.parts().starts();
    RowReader reader = array.reader();
    for (int part = 0; part + 1 < starts.length; part++) {
      int[][] rows = new int[starts[part + 1] - starts[part]][n];
      for (int i = 0; i < rows.length; i++) {
        reader.read((long) starts[part] + i, rows[i]);
      }
      parts.add(rows);
    }
  }

  /** The best that it finds at the distances n − 1 and n − 2. */
  static List<Recipe> ofLength(int n, RecipeEvaluator evaluator) {
    List<Recipe> recipes = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(n);
    for (int steps = 1; steps <= 2 && n > 6; steps++) {
      int order = n - steps;
      Recipe squares =
          Constructions.offers(order).stream()
              .filter(text -> text.startsWith("mofs(") && !text.contains("q="))
              .map(Recipe::parse)
              .max(Comparator.comparing(recipe -> evaluator.array(recipe).size()))
              .orElseThrow();
      OwnerSearch search = new OwnerSearch(evaluator.array(squares), random);
      int root = (int) Math.sqrt(order);
      int count = search.parts.size();
      List<Recipe> tried = new ArrayList<>();
      for (int groups = root; groups <= root + 2; groups++) {
        for (int trial = 0; steps == 1 && count > 1 && trial < TRIES; trial++) {
          tried.add(
              recipe(
                  squares,
                  List.of(
                      search.anneal(
                          Arrays.copyOf(
                              Permutations.random(count, random), Math.min(count, groups + 1))))));
        }
        if (steps == 2 && count >= 2 * groups) {
          tried.add(search.twice(squares, groups, evaluator));
        }
      }
      tried.stream()
          .max(Comparator.comparing(recipe -> evaluator.array(recipe).size()))
          .ifPresent(recipes::add);
    }
    return recipes;
  }

  private Recipe twice(Recipe squares, int groups, RecipeEvaluator evaluator) {
    int[] order = Permutations.random(parts.size(), random);
    Recipe once =
        recipe(
            squares,
            IntStream.range(0, groups)
                .mapToObj(
                    group ->
                        anneal(
                            IntStream.range(0, order.length)
                                .filter(i -> i % groups == group)
                                .map(i -> order[i])
                                .toArray()))
                .sorted(Comparator.comparingInt(Owners::rows))
                .toList());
    return recipe(
        once,
        List.of(
            new OwnerSearch(evaluator.array(once), random).anneal(Permutations.identity(groups))));
  }

  private static Recipe recipe(Recipe input, List<Owners> lines) {
    return Recipe.parse(
        "partextend("
            + input
            + ",places="
            + lines.stream().map(line -> Arrays.toString(line.places())).toList()
            + ",symbols="
            + lines.stream().map(line -> Arrays.toString(line.symbols())).toList()
            + ",plain="
            + lines.stream().map(Owners::plain).toList()
            + ")");
  }

  private Owners anneal(int[] chosen) {
    Covering covering = new Covering(Arrays.copyOf(chosen, chosen.length - 1));
    int plain = chosen[chosen.length - 1];
    int[] best = covering.owners.clone();
    int most = covering.covered;
    // A move changes about as many rows as a part holds one symbol at one place.
    double warmest = 0.6 * Math.sqrt((double) parts.get(plain).length / n);
    for (int step = 0; step < STEPS; step++) {
      int first = random.nextInt(2 * n);
      int second = random.nextInt(4) == 0 ? first : first / n * n + random.nextInt(n);
      int a = covering.owners[first];
      int b = first == second ? random.nextInt(chosen.length - 1) : covering.owners[second];
      int before = covering.covered;
      covering.give(second, a);
      covering.give(first, b);
      if (covering.covered - before
          < warmest * (1 - 0.8 * step / STEPS) * StrictMath.log(random.nextDouble())) {
        covering.give(second, b);
        covering.give(first, a);
      }
      if (covering.covered > most) {
        most = covering.covered;
        best = covering.owners.clone();
      }
    }
    int[] owners = Permutations.product(best, chosen);
    return new Owners(
        Arrays.copyOf(owners, n),
        Arrays.copyOfRange(owners, n, 2 * n),
        plain,
        most + parts.get(plain).length);
  }

  /** The owners of the places and then of the symbols, and the rows that they keep. */
  private final class Covering {
    private final int[] owners = new int[2 * n];

    /** For each part, and each place or symbol, the symbol or place that each row pairs it with. */
    private final int[][][] partners;

    private final int[][] hits;
    private int covered;

    Covering(int[] chosen) {
      partners = new int[chosen.length][2 * n][];
      hits = new int[chosen.length][];
      for (int part = 0; part < chosen.length; part++) {
        int[][] rows = parts.get(chosen[part]);
        int[][] inverses = Arrays.stream(rows).map(Permutations::inverse).toArray(int[][]::new);
        hits[part] = new int[rows.length];
        Arrays.setAll(
            partners[part],
            point ->
                Permutations.of(
                    rows.length, i -> point < n ? n + rows[i][point] : inverses[i][point - n]));
      }
      Arrays.fill(owners, -1);
      for (int point = 0; point < owners.length; point++) {
        give(point, point % n % chosen.length);
      }
    }

    void give(int point, int part) {
      if (owners[point] != part) {
        count(point, -1);
        owners[point] = part;
        count(point, 1);
      }
    }

    private void count(int point, int sign) {
      int part = owners[point];
      for (int i = 0; part >= 0 && i < hits[part].length; i++) {
        if (owners[partners[part][point][i]] == part) {
          covered -= Math.min(1, hits[part][i]);
          hits[part][i] += sign;
          covered += Math.min(1, hits[part][i]);
        }
      }
    }
  }
}

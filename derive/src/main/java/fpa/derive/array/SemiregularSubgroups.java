package fpa.derive.array;

import static java.util.Objects.requireNonNull;

import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.construct.Recipe;
import fpa.construct.RecipeEvaluator;
import fpa.construct.builtin.Constructions;
import fpa.core.InputException;
import fpa.group.Permutations;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A seeded search for semiregular subgroups of the built-in groups, whose quotients are then
 * measured.
 */
final class SemiregularSubgroups {
  private static final int DRAWS = 20_000;

  /** Subgroups with the same orders of elements mostly give the same distance. */
  private static final int TRIES_OF_A_KIND = 3;

  private SemiregularSubgroups() {}

  static List<Recipe> quotients(int n, RecipeEvaluator evaluator) {
    List<Recipe> recipes = new ArrayList<>();
    for (Recipe name :
        n < 4 ? List.<Recipe>of() : Constructions.groups(n).stream().map(Recipe::parse).toList()) {
      FrequencyArray group = evaluator.array(name);
      RowReader reader = group.reader();
      Random random = new Random(n);
      Map<Integer, int[]> elements = new LinkedHashMap<>();
      for (int draw = 0; draw < DRAWS; draw++) {
        int index = random.nextInt(group.size().intValueExact());
        int[] element = new int[n];
        reader.read(index, element);
        int[] lengths = Permutations.cycleLengths(element);
        if (lengths[0] > 1
            && lengths[0] < n
            && Arrays.stream(lengths).allMatch(length -> length == lengths[0])) {
          elements.put(index, element);
        }
      }
      List<Integer> indices = List.copyOf(elements.keySet());
      Map<List<Integer>, Integer> tried = new HashMap<>();
      for (int draw = 0; draw < DRAWS && !indices.isEmpty(); draw++) {
        int[] by =
            IntStream.range(0, draw < DRAWS / 10 ? 1 : 2)
                .map(i -> indices.get(random.nextInt(indices.size())))
                .toArray();
        List<int[]> generators =
            Arrays.stream(by).mapToObj(index -> requireNonNull(elements.get(index))).toList();
        Optional<List<Integer>> kind = semiregularKind(generators, n);
        if (kind.isPresent() && tried.merge(kind.get(), 1, Integer::sum) <= TRIES_OF_A_KIND) {
          Recipe quotient = Recipe.parse("quotient(" + name + ",by=" + Arrays.toString(by) + ")");
          try {
            evaluator.array(quotient);
            recipes.add(quotient);
          } catch (InputException rowsRepeat) {
            // A larger subgroup keeps the same orbits.
          }
        }
      }
    }
    return recipes;
  }

  /** The sorted orders of the group's elements, if it is semiregular and has two orbits or more. */
  private static Optional<List<Integer>> semiregularKind(List<int[]> generators, int n) {
    // An element of such a group is known by the image of one point.
    Map<Integer, int[]> byImage = new HashMap<>(Map.of(0, Permutations.identity(n)));
    for (Deque<int[]> open = new ArrayDeque<>(byImage.values()); !open.isEmpty(); ) {
      int[] element = open.remove();
      for (int[] generator : generators) {
        int[] product = Permutations.product(element, generator);
        int[] known = byImage.putIfAbsent(product[0], product);
        if (known == null
            ? Permutations.moved(product, 0, n) < n || byImage.size() == n
            : !Arrays.equals(known, product)) {
          return Optional.empty();
        }
        if (known == null) {
          open.add(product);
        }
      }
    }
    return Optional.of(
        byImage.values().stream()
            .map(element -> Permutations.cycleLengths(element)[0])
            .sorted()
            .toList());
  }
}

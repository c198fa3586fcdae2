package fpa.construct;

import static fpa.construct.Recipe.call;

import fpa.array.Composition;
import fpa.construct.moves.Move;
import fpa.construct.moves.WeightCodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Writes the recipe of a move, merging it with the same move in its inputs to keep recipes shallow.
 */
final class MoveRecipes {
  private MoveRecipes() {}

  static Recipe of(Move move, Composition composition, int d, List<Recipe> inputs, int number) {
    Recipe first = inputs.get(0);
    return switch (move) {
      case RELAX, EVEN -> first;
      case EXTEND ->
          first.name().equals("extend")
              ? call("extend", first.inputs().get(0)).with("symbols", count(first, "symbols") + 1)
              : call("extend", first);
      case SPLIT ->
          call(
                  "split",
                  first.name().equals("split")
                          && composition.hasEqualCounts()
                          && first.get("lambda").isPresent()
                      ? first.inputs().get(0)
                      : first)
              .withCounts(composition);
      case LENGTHEN -> call("lengthen", unwrapped(first, "lengthen")).with(composition);
      case RELABEL -> relabelled(first, composition);
      case JUXTAPOSE -> merged("juxtapose", inputs);
      case PRODUCT -> merged("product", inputs);
      case INTERLEAVE ->
          call("interleave", first).with("copies", number).with("outer", inputs.get(1));
      case PAD -> call("pad", unwrapped(first, "pad")).with("lambda", composition.lambda());
      case SHORTEN -> call("shorten", first).with(composition);
      case PUNCTURE -> call("puncture", first).with(composition);
      case WEAVE_IN_STEP ->
          call("interleave", first, inputs.get(1))
              .with("outer", outer(inputs, composition.n(), number, d));
      case WEAVE_PAIRS ->
          call("partition", call("whole", first), call("whole", inputs.get(1)))
              .with("outer", outer(inputs, composition.n(), number, d));
    };
  }

  private static Recipe merged(String name, List<Recipe> inputs) {
    List<Recipe> all = new ArrayList<>();
    for (Recipe input : inputs) {
      if (input.name().equals(name)) {
        Collections.nCopies(count(input, "copies"), input.inputs()).forEach(all::addAll);
      } else {
        all.add(input);
      }
    }
    return all.size() > 2 && all.stream().allMatch(all.get(0)::equals)
        ? call(name, all.get(0)).with("copies", all.size())
        : call(name, all.toArray(Recipe[]::new));
  }

  private static int count(Recipe recipe, String key) {
    return ((Long) recipe.get(key).orElse(1L)).intValue();
  }

  private static Recipe unwrapped(Recipe recipe, String name) {
    return recipe.name().equals(name) ? recipe.inputs().get(0) : recipe;
  }

  /** Takes an array whose counts come in another order. */
  static Recipe relabelled(Recipe recipe, Composition counts) {
    if (counts.symbols() > 2) {
      return call("relabel", unwrapped(recipe, "relabel")).withCounts(counts);
    }
    return recipe.name().equals("complement") ? recipe.inputs().get(0) : call("complement", recipe);
  }

  private static Recipe outer(List<Recipe> inputs, int n, int weight, int d) {
    return inputs.size() > 2 ? inputs.get(2) : Recipe.parse(WeightCodes.recipe(n, weight, d));
  }
}

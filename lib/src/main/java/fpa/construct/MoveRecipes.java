package fpa.construct;

import static fpa.construct.Recipe.call;

import fpa.array.Shape;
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

  static Recipe of(Move move, Shape shape, int d, List<Recipe> inputs, int number) {
    Recipe first = inputs.get(0);
    return switch (move) {
      case RELAX, EVEN -> first;
      case EXTEND ->
          first.name().equals("extend")
              ? call("extend", first.inputs().get(0)).with("symbols", count(first, "symbols") + 1)
              : call("extend", first);
      case SPLIT ->
          call("split", first.name().equals("split") ? first.inputs().get(0) : first)
              .with("lambda", shape.lambda());
      case JUXTAPOSE -> merged("juxtapose", inputs);
      case PRODUCT -> merged("product", inputs);
      case INTERLEAVE ->
          call("interleave", first).with("copies", number).with("outer", inputs.get(1));
      case PAD ->
          call("pad", first.name().equals("pad") ? first.inputs().get(0) : first)
              .with("lambda", shape.lambda());
      case SHORTEN -> call("shorten", first).with("n", shape.n()).with("lambda", shape.lambda());
      case PUNCTURE -> call("puncture", first).with("n", shape.n()).with("lambda", shape.lambda());
      case WEAVE_IN_STEP ->
          call("interleave", first, inputs.get(1))
              .with("outer", Recipe.parse(WeightCodes.recipe(shape.n(), number, d)));
      case WEAVE_PAIRS ->
          call("partition", call("whole", first), call("whole", inputs.get(1)))
              .with("outer", Recipe.parse(WeightCodes.recipe(shape.n(), number, d)));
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
}

package fpa.construct;

import fpa.array.FrequencyArray;
import fpa.array.UserMatrix;
import fpa.construct.builtin.Constructions;
import fpa.construct.builtin.StoredRows;
import fpa.construct.signature.Construction;
import fpa.construct.signature.RecipeContext;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.RefutedException;
import java.util.HashMap;
import java.util.Map;

/** Builds what recipes name, each once. */
@Internal
public final class RecipeEvaluator {
  private final RecipeContext context;
  private final Map<Recipe, Object> evaluated = new HashMap<>();

  public RecipeEvaluator(RecipeContext context) {
    this.context = context;
  }

  RecipeContext context() {
    return context;
  }

  /** An evaluator whose arrays can give rows. */
  RecipeEvaluator withRows() {
    return context.rowsWanted() ? this : new RecipeEvaluator(context.withRows());
  }

  /** Refuses a misspelt name anywhere in a recipe, before any work is done. */
  static void checkNames(Recipe recipe) {
    Construction construction = construction(recipe);
    for (int i = 0; i < recipe.arguments().size(); i++) {
      Recipe.Passed argument = recipe.arguments().get(i);
      if (!argument.name().isEmpty() && !construction.declares(argument.name())) {
        throw recipe.error(
            i,
            recipe.name()
                + " has no parameter "
                + argument.name()
                + "; "
                + (construction.parameters().isEmpty()
                    ? "write " + construction.usage()
                    : "did you mean "
                        + Spelling.nearest(argument.name(), construction.parameters())
                        + "?"));
      }
      if (argument.name().isEmpty() && argument.value() instanceof Long) {
        throw recipe.error(i, "numbers are passed by name: write " + construction.usage());
      }
      if (argument.value() instanceof Recipe inner) {
        checkNames(inner);
      }
    }
  }

  private static Construction construction(Recipe recipe) {
    Construction construction = Constructions.named(recipe.name());
    if (construction == null) {
      throw recipe.error(
          Recipe.THE_CALL,
          "there is no construction "
              + recipe.name()
              + "; did you mean "
              + Spelling.nearest(
                  recipe.name(), Constructions.ALL.stream().map(Construction::name).toList())
              + "?");
    }
    return construction;
  }

  public FrequencyArray array(Recipe recipe) {
    Object value = evaluate(recipe);
    if (value instanceof UserMatrix matrix) {
      try {
        return StoredRows.measured(matrix, context.runner());
      } catch (RefutedException e) {
        throw e;
      } catch (InputException e) {
        throw recipe.error(e);
      }
    }
    if (value instanceof FrequencyArray array) {
      return array;
    }
    throw recipe.error(
        Recipe.THE_CALL,
        recipe.name()
            + " is an ingredient and not an array; use it as in "
            + construction(recipe).example());
  }

  public Object evaluate(Recipe recipe) {
    Object value = evaluated.get(recipe);
    if (value != null) {
      return value;
    }
    Construction construction = construction(recipe);
    CallArguments given = new CallArguments(recipe, construction, this);
    try {
      value = construction.build(given);
    } catch (RecipeException | RefutedException e) {
      throw e;
    } catch (InputException e) {
      throw recipe.error(e);
    }
    given.requireAllTaken();
    evaluated.put(recipe, value);
    return value;
  }
}

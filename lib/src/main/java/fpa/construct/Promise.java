package fpa.construct;

import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.Shape;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.List;

/** What a recipe is proved to give, known before its first row. */
public final class Promise {
  private final Recipe recipe;
  private final RecipeEvaluator evaluator;
  private final FrequencyArray outline;

  Promise(Recipe recipe, RecipeEvaluator evaluator) {
    this.recipe = recipe;
    this.evaluator = evaluator;
    RecipeEvaluator.checkNames(recipe);
    this.outline = evaluator.array(recipe);
  }

  public Shape shape() {
    return outline.shape();
  }

  public BigInteger size() {
    return outline.size();
  }

  public int distance() {
    return outline.distance();
  }

  public Parts parts() {
    return outline.parts();
  }

  /**
   * As {@link FrequencyArray#symmetries()}, which needs no rows.
   *
   * @hidden
   */
  @Internal
  public List<int[]> symmetries() {
    return outline.symmetries();
  }

  /** Runs the searches that the rows need. */
  public FrequencyArray build() {
    return evaluator.withRows().array(recipe);
  }
}

package fpa.search;

import fpa.construct.StoredArray;
import fpa.construct.StoredOrbits;
import fpa.construct.StoredRecipe;
import fpa.core.RefutedException;
import fpa.core.Runner;
import fpa.search.task.Cell;
import fpa.search.task.Effort;

/**
 * Verifies a cell's best array. A wrong one is this program's fault, and not the user's.
 *
 * @param asFind whether the rows of a recipe are to be listed and measured
 */
record CheckTask(int owner, Cell cell, FoundArray found, boolean asFind) implements CellTask {
  /** The array as it is kept, and the distance that it has. */
  record Verified(StoredArray array, int distance) implements Result {}

  @Override
  public long steps() {
    return 0;
  }

  @Override
  public Verified run(Effort effort) {
    return run(Runner.inProcess(1));
  }

  Verified run(Runner runner) {
    String name = "the search's array";
    try {
      StoredArray array = found.stored(cell);
      if (asFind && array instanceof StoredRecipe recipe) {
        array = StoredOrbits.of(recipe.promise(name, runner));
      }
      return new Verified(array, array.verify(name, runner));
    } catch (RefutedException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }
}

package fpa.recipe;

import fpa.array.UserMatrix;
import fpa.core.LocalFile;
import fpa.core.Runner;
import fpa.field.Field;
import fpa.format.ArrayReader;
import fpa.format.ReadOptions;
import fpa.polynomial.KnownCounts;
import fpa.polynomial.PermutationPolynomials;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What evaluating a recipe may use, and what it has already read or counted. */
record RecipeContext(
    Runner runner,
    Function<String, UserMatrix> reader,
    boolean rowsWanted,
    Map<Recipe, Object> evaluated,
    Map<List<Integer>, BigInteger> counts,
    Map<String, UserMatrix> files) {
  RecipeContext(Runner runner) {
    this(
        runner, path -> new ArrayReader().open(LocalFile.of(path), ReadOptions.INGREDIENT).table());
  }

  RecipeContext(Runner runner, Function<String, UserMatrix> reader) {
    this(runner, reader, false, new HashMap<>(), new HashMap<>(), new HashMap<>());
  }

  /** The context in which arrays can give rows, and not just their size and distance. */
  RecipeContext withRows() {
    return rowsWanted
        ? this
        : new RecipeContext(runner, reader, true, new HashMap<>(), counts, files);
  }

  BigInteger count(Field field, int degree) {
    return KnownCounts.get(field.order(), degree)
        .orElseGet(
            () ->
                counts.computeIfAbsent(
                    List.of(field.order(), degree),
                    key -> PermutationPolynomials.of(field, degree).count(runner)));
  }

  UserMatrix file(String path) {
    return files.computeIfAbsent(path, reader);
  }
}

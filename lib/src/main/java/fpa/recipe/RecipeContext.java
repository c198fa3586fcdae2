package fpa.recipe;

import fpa.array.UserMatrix;
import fpa.core.Internal;
import fpa.core.LocalFile;
import fpa.core.Runner;
import fpa.field.Field;
import fpa.format.ArrayReader;
import fpa.format.input.ReadOptions;
import fpa.polynomial.KnownCounts;
import fpa.polynomial.PermutationPolynomials;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What building a recipe may use, and what it has already read or counted. */
@Internal
public final class RecipeContext {
  private final Runner runner;
  private final Function<String, UserMatrix> reader;
  private final boolean rowsWanted;
  private final Map<List<Integer>, BigInteger> counts;
  private final Map<String, UserMatrix> files;

  /** A context that reads local files. */
  public RecipeContext(Runner runner) {
    this(
        runner, path -> new ArrayReader().open(LocalFile.of(path), ReadOptions.INGREDIENT).table());
  }

  public RecipeContext(Runner runner, Function<String, UserMatrix> reader) {
    this(runner, reader, false, new HashMap<>(), new HashMap<>());
  }

  private RecipeContext(
      Runner runner,
      Function<String, UserMatrix> reader,
      boolean rowsWanted,
      Map<List<Integer>, BigInteger> counts,
      Map<String, UserMatrix> files) {
    this.runner = runner;
    this.reader = reader;
    this.rowsWanted = rowsWanted;
    this.counts = counts;
    this.files = files;
  }

  public Runner runner() {
    return runner;
  }

  /** Whether arrays must be able to give rows, and not just their size and distance. */
  public boolean rowsWanted() {
    return rowsWanted;
  }

  public RecipeContext withRows() {
    return new RecipeContext(runner, reader, true, counts, files);
  }

  /** The number of permutation polynomials of a degree. */
  public BigInteger count(Field field, int degree) {
    return KnownCounts.get(field.order(), degree)
        .orElseGet(
            () ->
                counts.computeIfAbsent(
                    List.of(field.order(), degree),
                    key -> PermutationPolynomials.of(field, degree).count(runner)));
  }

  public UserMatrix file(String path) {
    return files.computeIfAbsent(path, reader);
  }
}

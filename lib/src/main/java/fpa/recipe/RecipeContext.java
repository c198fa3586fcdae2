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
import java.util.function.BiFunction;

/** What building a recipe may use, and what it has already read or counted. */
@Internal
public final class RecipeContext {
  private final Runner runner;
  private final BiFunction<String, ReadOptions, UserMatrix> reader;
  private final boolean rowsWanted;
  private final Map<List<Integer>, BigInteger> counts;
  private final Map<List<Object>, UserMatrix> files;

  /** A context that reads local files. */
  public RecipeContext(Runner runner) {
    this(runner, (path, options) -> new ArrayReader().open(LocalFile.of(path), options).table());
  }

  public RecipeContext(Runner runner, BiFunction<String, ReadOptions, UserMatrix> reader) {
    this(runner, reader, false, new HashMap<>(), new HashMap<>());
  }

  private RecipeContext(
      Runner runner,
      BiFunction<String, ReadOptions, UserMatrix> reader,
      boolean rowsWanted,
      Map<List<Integer>, BigInteger> counts,
      Map<List<Object>, UserMatrix> files) {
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

  public UserMatrix file(String path, ReadOptions options) {
    return files.computeIfAbsent(List.of(path, options), key -> reader.apply(path, options));
  }
}

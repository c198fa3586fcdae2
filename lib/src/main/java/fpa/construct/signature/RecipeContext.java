package fpa.construct.signature;

import fpa.array.UserMatrix;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.field.Field;
import fpa.format.ArrayReader;
import fpa.format.input.LocalFile;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.group.Find;
import fpa.polynomial.KnownCounts;
import fpa.polynomial.PermutationPolynomials;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** What building a recipe may use, and what it has already read or counted. */
@Internal
public final class RecipeContext {
  private final Runner runner;
  private final BiFunction<String, ReadOptions, Reading> reader;
  private final boolean rowsWanted;
  private final Map<List<Integer>, BigInteger> counts;
  private final Map<List<Object>, Opened> files;

  /** A file is read once, however often a recipe names it. */
  private record Opened(Optional<Find> find, Supplier<UserMatrix> table) {
    static Opened of(Reading reading) {
      if (reading.findPastTable().isPresent()) {
        return new Opened(reading.findPastTable(), reading::table);
      }
      UserMatrix table = reading.table();
      return new Opened(Optional.empty(), () -> table);
    }
  }

  /** A context that reads local files. */
  public RecipeContext(Runner runner) {
    this(runner, (path, options) -> new ArrayReader().open(LocalFile.of(path), options));
  }

  public RecipeContext(Runner runner, BiFunction<String, ReadOptions, Reading> reader) {
    this(runner, reader, false, new HashMap<>(), new HashMap<>());
  }

  private RecipeContext(
      Runner runner,
      BiFunction<String, ReadOptions, Reading> reader,
      boolean rowsWanted,
      Map<List<Integer>, BigInteger> counts,
      Map<List<Object>, Opened> files) {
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
    return open(path, options).table().get();
  }

  /** The find in a file, if it has too many rows for a table. */
  public Optional<Find> findPastTable(String path) {
    return open(path, ReadOptions.INGREDIENT).find();
  }

  private Opened open(String path, ReadOptions options) {
    return files.computeIfAbsent(
        List.of(path, options), key -> Opened.of(reader.apply(path, options)));
  }
}

package fpa.construct;

import fpa.array.Table;
import fpa.core.InputException;
import fpa.core.Runner;
import fpa.field.Field;
import fpa.format.Tables;
import fpa.polynomial.KnownCounts;
import fpa.polynomial.PermutationPolynomials;
import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What evaluating a recipe may use, and what it has already read or counted. */
record Context(
    Runner runner,
    boolean rowsWanted,
    Map<Recipe, Object> evaluated,
    Map<List<Integer>, BigInteger> counts,
    Map<String, Table> files) {
  Context(Runner runner) {
    this(runner, false, new HashMap<>(), new HashMap<>(), new HashMap<>());
  }

  /** The context in which arrays can give rows, and not just their size and distance. */
  Context withRows() {
    return rowsWanted ? this : new Context(runner, true, new HashMap<>(), counts, files);
  }

  BigInteger count(Field field, int degree) {
    return KnownCounts.get(field.order(), degree)
        .orElseGet(
            () ->
                counts.computeIfAbsent(
                    List.of(field.order(), degree),
                    key -> PermutationPolynomials.of(field, degree).count(runner)));
  }

  Table file(String path) {
    try {
      return files.computeIfAbsent(path, key -> Tables.read(Path.of(key)));
    } catch (InvalidPathException e) {
      throw new InputException("cannot read " + path + ": " + e.getReason(), e);
    }
  }
}

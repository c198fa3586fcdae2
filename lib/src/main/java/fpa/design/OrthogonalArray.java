package fpa.design;

import fpa.array.Composition;
import fpa.array.UserMatrix;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.field.Field;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * An orthogonal array of strength 2: any two factors show every pair of levels equally often. The
 * parallel classes of an affine resolvable design are the same thing, with its points as runs.
 */
@Internal
public final class OrthogonalArray implements Serializable {
  /** Gives the level of one factor in each run. */
  interface Factors extends Serializable {
    int[] get(int factor);
  }

  private final int runs;
  private final int factors;
  private final int levels;
  private final Factors source;

  OrthogonalArray(long runs, int factors, int levels, Factors source) {
    this.runs = InputException.inRange("the number of runs", runs, 1, Composition.MAX_LENGTH);
    this.factors = factors;
    this.levels = levels;
    this.source = source;
  }

  public int runs() {
    return runs;
  }

  public int factors() {
    return factors;
  }

  public int levels() {
    return levels;
  }

  /** The levels of a factor, which the caller must not change. */
  public int[] factor(int index) {
    return source.get(index);
  }

  /** Checks a table whose rows are the factors; {@code items} is what the user would call them. */
  public static OrthogonalArray checked(UserMatrix table, String what, String items) {
    int levels = table.labels().length;
    int[][] rows = table.relabelled().rows();
    PairCounts.requireOrthogonal(table, what, items, rows);
    if (!PairCounts.isBalanced(rows[0], levels)) {
      throw table.isNot(what, "it does not hold its " + levels + " symbols equally often");
    }
    return new OrthogonalArray(table.width(), rows.length, levels, factor -> rows[factor]);
  }

  /** The Rao–Hamming array: a factor for each class of parallel hyperplanes of AG(k,q). */
  public static OrthogonalArray raoHamming(Field field, int k) {
    LinearSpace space = new LinearSpace(field, k);
    return new OrthogonalArray(
        space.size(),
        space.directions(),
        field.order(),
        factor -> space.products(space.direction(factor)));
  }

  /** The rows of a normalized Hadamard matrix after the first: the classes of its 3-design. */
  public static OrthogonalArray of(Hadamard matrix) {
    int n = matrix.order();
    if (n == 1) {
      throw new InputException("the Hadamard matrix of order 1 has no balanced row");
    }
    return new OrthogonalArray(
        n,
        n - 1,
        2,
        factor ->
            IntStream.range(0, n)
                .map(column -> matrix.isNegative(factor + 1, column) ? 1 : 0)
                .toArray());
  }

  /** The net of some Latin squares: the cells by row, by column and by each square's symbol. */
  public static OrthogonalArray of(Squares squares) {
    int n = squares.order();
    if (squares.symbols() != n) {
      throw new InputException(
          "a net needs Latin squares, and these have "
              + squares.symbols()
              + " symbols in "
              + n
              + " rows");
    }
    return new OrthogonalArray(
        (long) n * n,
        squares.count() + 2,
        n,
        factor -> {
          IntBinaryOperator square =
              factor == 0
                  ? (row, column) -> row
                  : factor == 1 ? (row, column) -> column : squares.square(factor - 2);
          return IntStream.range(0, n * n)
              .map(cell -> square.applyAsInt(cell / n, cell % n))
              .toArray();
        });
  }

  /** Levels modulo a divisor of their number (Huczynska and Mullen, Proposition 4.3). */
  public OrthogonalArray reduced(int modulus) {
    if (modulus < 2 || levels % modulus != 0) {
      throw new InputException(
          "symbols = "
              + modulus
              + " must be at least 2 and divide the array's "
              + levels
              + " symbols");
    }
    Factors whole = source;
    return new OrthogonalArray(
        runs,
        factors,
        modulus,
        factor -> Arrays.stream(whole.get(factor)).map(level -> level % modulus).toArray());
  }

  /** The array whose runs are the at most 65,536 words that a generator matrix gives. */
  public static OrthogonalArray ofCodewords(Field field, int[][] generator) {
    LinearSpace space = new LinearSpace(field, generator.length);
    int[] columns =
        IntStream.range(0, generator[0].length)
            .map(j -> space.number(Arrays.stream(generator).mapToInt(row -> row[j]).toArray()))
            .toArray();
    return new OrthogonalArray(
        space.size(), columns.length, field.order(), factor -> space.products(columns[factor]));
  }

  /** Refuses a dimension with more codewords than a row has places. */
  public static void requireRuns(Field field, int dimension) {
    LinearSpace unused = new LinearSpace(field, dimension);
  }
}

package fpa.design;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Lazy;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Orthogonal Latin squares that are built from runs: words of length count + 2 whose first two
 * entries are a cell, and of which any two agree in at most one place.
 */
@Internal
public final class LatinSquares extends Squares {
  /** The runs are held, and there are as many as cells. */
  private static final int MAX_ORDER = 2048;

  /** Stands for the squares of order 1, of which any number are orthogonal. */
  public static final Squares TRIVIAL =
      new Squares(Integer.MAX_VALUE, 1, 1) {
        @Override
        public IntBinaryOperator square(int index) {
          return (row, column) -> 0;
        }
      };

  private interface Runs extends Serializable {
    void forEach(Consumer<int[]> action);
  }

  private final Lazy<char[][]> cells;

  private LatinSquares(int count, int n, Runs runs) {
    super(count, InputException.inRange("the order", n, 2, MAX_ORDER), n);
    cells =
        new Lazy<>(
            () -> {
              char[][] squares = new char[count][n * n];
              runs.forEach(
                  run ->
                      IntStream.range(0, count)
                          .forEach(i -> squares[i][run[0] * n + run[1]] = (char) run[i + 2]));
              return squares;
            });
  }

  @Override
  public IntBinaryOperator square(int index) {
    char[] square = cells.get()[index];
    return (row, column) -> square[row * order() + column];
  }

  /** The runs of the first so many of some squares. */
  private static List<int[]> runs(Squares squares, int count) {
    int n = squares.order();
    List<IntBinaryOperator> each = IntStream.range(0, count).mapToObj(squares::square).toList();
    return IntStream.range(0, n * n)
        .mapToObj(
            cell ->
                IntStream.range(0, count + 2)
                    .map(
                        i ->
                            i == 0
                                ? cell / n
                                : i == 1
                                    ? cell % n
                                    : each.get(i - 2).applyAsInt(cell / n, cell % n))
                    .toArray())
        .toList();
  }

  private static int leastCount(List<Squares> all) {
    if (all.stream().anyMatch(squares -> squares.symbols() != squares.order())) {
      throw new InputException("the squares must be Latin");
    }
    return all.stream().mapToInt(Squares::count).min().orElseThrow();
  }

  /** The number of stored squares of an order, which is 0 if there are none. */
  public static int storedCount(int n) {
    return storedMatrix(n)
        .map(matrix -> matrix.height() - (matrix.group().order() == n ? 1 : 2))
        .orElse(0);
  }

  private static Optional<StoredMatrix> storedMatrix(int n) {
    return Stream.concat(
            StoredMatrix.BASE_RUNS.stream(),
            StoredMatrix.DIFFERENCES.stream().filter(each -> each.group().order() == n))
        .filter(each -> each.n() == n)
        .findFirst();
  }

  /**
   * The translates of stored base runs. A difference matrix has a further place, which names the
   * base run. The points that the group fixes have squares of their own.
   */
  public static Squares stored(int n) {
    StoredMatrix matrix =
        storedMatrix(n)
            .orElseThrow(() -> new InputException("no squares of order " + n + " are stored"));
    int count = storedCount(n);
    return new LatinSquares(
        count,
        n,
        action -> {
          int[][] base = matrix.rows();
          int order = matrix.group().order();
          int fixed =
              (int) Arrays.stream(base[0]).filter(entry -> entry == StoredMatrix.BLANK).count();
          for (int[] row : base) {
            for (int column = 0, point = n - fixed; column < row.length; column++) {
              row[column] = row[column] == StoredMatrix.BLANK ? point++ : row[column];
            }
          }
          for (int run = 0; run < base[0].length * order; run++) {
            int column = run / order;
            int shift = run % order;
            action.accept(
                IntStream.range(0, count + 2)
                    .map(
                        i -> {
                          if (i == base.length) {
                            return column;
                          }
                          int point = base[i][column];
                          return point >= n - fixed
                              ? point
                              : point - point % order + matrix.group().add(point % order, shift);
                        })
                    .toArray());
          }
          if (fixed > 0) {
            fill(fixed == 1 ? TRIVIAL : new Mols(fixed), count, n - fixed, action);
          }
        });
  }

  private static void fill(Squares hole, int count, int firstPoint, Consumer<int[]> action) {
    runs(hole, count)
        .forEach(
            run -> action.accept(Arrays.stream(run).map(point -> firstPoint + point).toArray()));
  }

  /**
   * Wilson's construction, of order mt + Σu_i. Each point of the outer squares, of order t, becomes
   * m. Their last squares are cut down to u_i symbols, which become further points. An outer run
   * that meets e of those becomes the runs of order m + e, less e disjoint ones on the further
   * points. With no holes this is MacNeish's product.
   *
   * @param inner squares of the orders m, m + 1, …, one more than there are holes
   * @param holes squares of the orders u_i ≤ t
   */
  public static Squares wilson(Squares outer, List<Squares> inner, List<Squares> holes) {
    int t = outer.order();
    int m = inner.get(0).order();
    if (inner.size() != holes.size() + 1
        || IntStream.range(0, inner.size()).anyMatch(e -> inner.get(e).order() != m + e)
        || holes.stream().anyMatch(hole -> hole.order() > t)) {
      throw new InputException(
          "the inner squares must have consecutive orders, one more than there are holes, and no"
              + " hole may be larger than the outer squares");
    }
    int count =
        Math.min(
            leastCount(List.of(outer)) - holes.size(),
            leastCount(Stream.concat(inner.stream(), holes.stream()).toList()));
    int[] firstPoints = new int[holes.size() + 1];
    firstPoints[0] = InputException.inRange("the order", (long) m * t, 2, MAX_ORDER);
    for (int i = 0; i < holes.size(); i++) {
      firstPoints[i + 1] = firstPoints[i] + holes.get(i).order();
    }
    return new LatinSquares(
        count,
        firstPoints[holes.size()],
        action -> {
          List<List<int[]>> fillings =
              IntStream.range(0, inner.size())
                  .mapToObj(e -> withoutDisjointRuns(inner.get(e), count, e))
                  .toList();
          for (int[] run : runs(outer, count + holes.size())) {
            int[] met =
                IntStream.range(0, holes.size())
                    .filter(i -> run[count + 2 + i] < holes.get(i).order())
                    .map(i -> firstPoints[i] + run[count + 2 + i])
                    .toArray();
            for (int[] small : fillings.get(met.length)) {
              action.accept(
                  IntStream.range(0, count + 2)
                      .map(i -> small[i] < m ? run[i] * m + small[i] : met[small[i] - m])
                      .toArray());
            }
          }
          IntStream.range(0, holes.size())
              .forEach(i -> fill(holes.get(i), count, firstPoints[i], action));
        });
  }

  /**
   * Renames the symbols of each place so that up to two runs are constant on the last ones, and
   * drops those.
   */
  private static List<int[]> withoutDisjointRuns(Squares squares, int count, int dropped) {
    List<int[]> runs = new ArrayList<>(runs(squares, count));
    for (int last = squares.order() - 1; last >= squares.order() - dropped; last--) {
      int top = last;
      int[] chosen =
          runs.stream()
              .filter(run -> Arrays.stream(run).allMatch(symbol -> symbol <= top))
              .findFirst()
              .orElseThrow();
      runs.remove(chosen);
      runs.replaceAll(
          run ->
              IntStream.range(0, run.length)
                  .map(i -> run[i] == chosen[i] ? top : run[i] == top ? chosen[i] : run[i])
                  .toArray());
    }
    return runs;
  }
}

package fpa.bound;

import static java.util.Objects.requireNonNull;

import fpa.array.Shape;
import fpa.bound.recursion.ExactResults;
import fpa.bound.recursion.Johnson;
import fpa.bound.sphere.RookFormula;
import fpa.bound.sphere.SphereSums;
import fpa.construct.Catalogue;
import fpa.construct.Planner;
import fpa.construct.moves.Window;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Runner;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A table of bounds on M_λ(n,d), closed under all rules. */
public final class Bounds {
  /** The longest rows in a table: time grows as n⁴ and memory as n³. */
  public static final int MAX_TABLE_LENGTH = Window.MAX_LENGTH;

  /**
   * The longest rows for a single cell. Past a table's limit, only cells of that length are used.
   */
  public static final int MAX_CELL_LENGTH = Planner.MAX_LENGTH;

  /** Up to this length an upper bound alone is quick even with all shorter rows. */
  private static final int MAX_QUICK_LENGTH = 64;

  private final LowerBounds lower;
  private final UpperBounds upper;

  /** The bounds of the wanted cells, of which the longest have length n. */
  private Bounds(
      int n,
      Map<Shape, BitSet> wanted,
      Catalogue catalogue,
      Map<Shape, List<BigInteger>> triangles,
      Runner runner) {
    List<Window> windows = Window.upTo(n);
    Map<Shape, List<BigInteger>> volumes = new HashMap<>();
    BiConsumer<Shape, BigInteger[]> keep =
        (shape, spheres) -> volumes.put(shape, new Spheres(spheres).volumes());
    SphereSums.compute(shapes(windows.get(0).first(), n), runner).forEach(keep);
    // A checkpoint holds the spheres of the table's own lengths, and no others.
    SphereSums.computeAfresh(shapes(n + 1, windows.get(windows.size() - 1).horizon()), runner)
        .forEach(keep);
    Function<Shape, List<BigInteger>> balls = shape -> requireNonNull(volumes.get(shape));
    // The two sides share nothing that changes.
    CompletableFuture<UpperBounds> above =
        CompletableFuture.supplyAsync(
            () -> new UpperBounds(wanted, balls, Johnson.stored(ExactResults.STORED)));
    lower = new LowerBounds(windows, new Balls(balls, triangles), catalogue);
    upper = above.join();
  }

  private static List<Shape> shapes(int shortest, int longest) {
    return IntStream.rangeClosed(shortest, longest)
        .mapToObj(Shape::ofLength)
        .flatMap(List::stream)
        .toList();
  }

  /** Every cell with n up to the given length. */
  public static Bounds upTo(int maxLength, Runner runner) {
    return upTo(maxLength, Catalogue.STORED, runner);
  }

  /**
   * The same, with the finds of another catalogue.
   *
   * @hidden
   */
  @Internal
  public static Bounds upTo(int maxLength, Catalogue catalogue, Runner runner) {
    return upTo(maxLength, catalogue, Map.of(), runner);
  }

  /**
   * The same, with the triangle counts of further shapes.
   *
   * @hidden
   */
  @Internal
  public static Bounds upTo(
      int maxLength, Catalogue catalogue, Map<Shape, List<BigInteger>> triangles, Runner runner) {
    InputException.inRange("the largest n of a table", maxLength, 1, MAX_TABLE_LENGTH);
    return new Bounds(maxLength, UpperBounds.everything(maxLength), catalogue, triangles, runner);
  }

  /** One cell, with the value that it has in every table. */
  public static Bound cell(Shape shape, int d, Runner runner) {
    return cell(shape, d, Catalogue.STORED, runner);
  }

  /**
   * The same, with the finds of another catalogue.
   *
   * @hidden
   */
  @Internal
  public static Bound cell(Shape shape, int d, Catalogue catalogue, Runner runner) {
    shape.requireDistance(d);
    int n = InputException.inRange("n, for a bound,", shape.n(), 1, MAX_CELL_LENGTH);
    return new Bounds(
            n,
            UpperBounds.bearingOn(shape, d, Window.upTo(n).get(0).first()),
            catalogue,
            Map.of(),
            runner)
        .get(shape, d);
  }

  /**
   * The upper bound of a cell alone, which is far quicker. Past n = 64 it draws on no other length,
   * and can be above the table's.
   *
   * @hidden
   */
  @Internal
  public static BigInteger upper(Shape shape, int d) {
    return upper(shape, d, ExactResults.STORED);
  }

  /**
   * The upper bound without the stored results of exhaustive searches.
   *
   * @hidden
   */
  @Internal
  public static BigInteger upperByRules(Shape shape, int d) {
    return upper(shape, d, List.of());
  }

  private static BigInteger upper(Shape shape, int d, List<ExactResults.Result> exact) {
    Map<Shape, List<BigInteger>> volumes = new HashMap<>();
    return new UpperBounds(
            UpperBounds.bearingOn(shape, d, shape.n() > MAX_QUICK_LENGTH ? shape.n() : 1),
            each ->
                volumes.computeIfAbsent(
                    each, key -> new Spheres(RookFormula.spheres(key, key.n())).volumes()),
            Johnson.stored(exact))
        .at(shape, d)
        .value();
  }

  public Bound get(Shape shape, int d) {
    shape.requireDistance(d);
    if (!upper.has(shape)) {
      throw new InputException("n = " + shape.n() + " is outside this table");
    }
    return new Bound(lower.at(shape, d), upper.at(shape, d), lower.constructed(shape, d));
  }
}

package fpa.bound;

import static java.util.Objects.requireNonNull;

import fpa.array.Shape;
import fpa.bound.recursion.ExactResults;
import fpa.bound.recursion.Johnson;
import fpa.bound.rules.Cells;
import fpa.bound.sphere.RookFormula;
import fpa.bound.sphere.SphereSums;
import fpa.construct.Catalogue;
import fpa.construct.Plan;
import fpa.construct.Planner;
import fpa.construct.closure.MoveClosure;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Runner;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A table of bounds on M_λ(n,d), closed under all rules. */
public final class Bounds {
  /** The longest rows in a table: time grows as n⁴ and memory as n³. */
  public static final int MAX_TABLE_LENGTH = Planner.MAX_COMPOSED_LENGTH;

  /**
   * The longest rows for a single cell. Past a table's limit, only cells of that length are used.
   */
  public static final int MAX_CELL_LENGTH = Planner.MAX_LENGTH;

  private final Map<Shape, List<Bound>> cells = new HashMap<>();

  /**
   * Lower bounds are closed from the shortest rows on, and cells are kept from the length {@code
   * kept}.
   */
  private Bounds(
      int shortest,
      int kept,
      int longest,
      BiPredicate<Shape, Integer> wanted,
      Catalogue catalogue,
      Runner runner) {
    Map<Shape, BigInteger[]> spheres =
        SphereSums.compute(
            IntStream.rangeClosed(shortest, longest)
                .mapToObj(Shape::ofLength)
                .flatMap(List::stream)
                .toList(),
            runner);
    Johnson johnson = Johnson.stored(ExactResults.STORED);
    Planner planner = new Planner(shortest, longest, catalogue);
    MoveClosure<Derivation> moves =
        new MoveClosure<>(
            (move, shape, d, size, inputs, copies) ->
                new Derivation(Rule.of(move), shape, d, size, inputs));
    for (int n = shortest; n <= longest; n++) {
      Map<Shape, List<BigInteger>> volumes = new HashMap<>();
      for (Shape shape : Shape.ofLength(n)) {
        volumes.put(shape, new Spheres(requireNonNull(spheres.remove(shape))).volumes());
      }
      Function<Shape, List<BigInteger>> balls = shape -> requireNonNull(volumes.get(shape));
      LengthBounds lower = LengthBounds.lower(n, balls);
      for (Shape shape : Shape.ofLength(n)) {
        Cells constructed = lower.cells(Rule.CONSTRUCTION, shape);
        for (int d = 1; d <= n; d++) {
          Plan plan = planner.get(shape, d);
          constructed.offer(d, plan.size(), () -> List.of(plan.recipe().toString()));
        }
      }
      moves.close(lower.all(), sizes -> lower.link(sizes.shape()));
      if (n >= kept) {
        LengthBounds upper = LengthBounds.upper(n, balls, johnson, wanted);
        for (Shape shape : Shape.ofLength(n)) {
          cells.put(
              shape,
              IntStream.rangeClosed(1, n)
                  .mapToObj(
                      d -> new Bound(lower.at(shape, d), upper.at(shape, d), planner.get(shape, d)))
                  .toList());
        }
      }
    }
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
    return new Bounds(
        1,
        1,
        InputException.inRange("the largest n of a table", maxLength, 1, MAX_TABLE_LENGTH),
        (shape, d) -> true,
        catalogue,
        runner);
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
            Planner.shortestFor(n), n, n, LengthBounds.bearingOn(shape, d), catalogue, runner)
        .get(shape, d);
  }

  /**
   * The upper bound of a cell alone, which is far quicker: it draws on no other length.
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
    return LengthBounds.upper(
            shape.n(),
            each ->
                volumes.computeIfAbsent(
                    each, key -> new Spheres(RookFormula.spheres(key, key.n())).volumes()),
            Johnson.stored(exact),
            LengthBounds.bearingOn(shape, d))
        .at(shape, d)
        .value();
  }

  public Bound get(Shape shape, int d) {
    shape.requireDistance(d);
    List<Bound> ofShape = cells.get(shape);
    if (ofShape == null) {
      throw new InputException("n = " + shape.n() + " is outside this table");
    }
    return ofShape.get(d - 1);
  }
}

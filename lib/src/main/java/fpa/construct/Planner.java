package fpa.construct;

import static fpa.construct.Recipe.call;
import static java.util.Objects.requireNonNull;

import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.Shape;
import fpa.construct.builtin.Constructions;
import fpa.construct.builtin.Selection;
import fpa.construct.moves.MoveClosure;
import fpa.construct.moves.SizesByDistance;
import fpa.construct.moves.Window;
import fpa.construct.signature.RecipeContext;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.design.Packing;
import fpa.field.Field;
import fpa.field.PrimePower;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Finds the largest array in each cell that the constructions reach together. It builds no rows.
 */
public final class Planner {

  /**
   * The longest rows to plan for.
   *
   * @hidden
   */
  @Internal public static final int MAX_LENGTH = 2048;

  /** The most copies of one array in a transversal or partition. */
  private static final int MAX_COPIES = 8;

  /**
   * Up to this length those two also try every planned array, and not just the separable offers.
   */
  private static final int MAX_WHOLE_LENGTH = 64;

  /** An array that transversal and partition can take. */
  private record Base(Recipe recipe, Shape shape, Parts parts, int distance) {}

  private final RecipeEvaluator evaluator =
      new RecipeEvaluator(new RecipeContext(Runner.inProcess(1)));
  private final MoveClosure<Recipe> closure =
      new MoveClosure<>(
          (move, shape, d, size, inputs, number) -> MoveRecipes.of(move, shape, d, inputs, number),
          true);
  private final Map<Integer, List<Base>> separable = new HashMap<>();
  private final Catalogue catalogue;

  /**
   * A planner that has planned nothing yet.
   *
   * @hidden
   */
  @Internal
  public Planner(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /**
   * Plans every length that bears on n.
   *
   * @hidden
   */
  @Internal
  public static Planner upTo(int n, Catalogue catalogue) {
    Planner planner = new Planner(catalogue);
    Window.upTo(n).forEach(planner::plan);
    return planner;
  }

  /**
   * Plans the next window.
   *
   * @hidden
   */
  @Internal
  public void plan(Window window) {
    for (int n = window.first(); n <= window.horizon(); n++) {
      if (!closure.has(n)) {
        plan(n);
      }
    }
    closure.close(window);
  }

  /** The largest array found with at least this distance. */
  public static Plan best(Shape shape, int d) {
    return best(shape, d, Catalogue.STORED);
  }

  /**
   * The same, with the finds of another catalogue.
   *
   * @hidden
   */
  @Internal
  public static Plan best(Shape shape, int d, Catalogue catalogue) {
    shape.requireDistance(d);
    int n = InputException.inRange("n, for the planner,", shape.n(), 1, MAX_LENGTH);
    return upTo(n, catalogue).get(shape, d);
  }

  /**
   * The plan of a cell, which can still grow if it lies past the last window.
   *
   * @hidden
   */
  @Internal
  public Plan get(Shape shape, int d) {
    return new Plan(closure.get(shape).witness(d), closure.get(shape).size(d));
  }

  /**
   * The recipes of one length that take no planned array. Where two are equally good, the first is
   * used.
   */
  static List<Recipe> offered(int n) {
    return Constructions.offers(n).stream().map(Recipe::parse).toList();
  }

  private void plan(int n) {
    Map<Integer, SizesByDistance<Recipe>> byLambda = new TreeMap<>();
    for (Shape shape : Shape.ofLength(n)) {
      Recipe shifts = call("shifts").with("n", n).with("lambda", shape.lambda());
      byLambda.put(
          shape.lambda(),
          new SizesByDistance<>(shape, BigInteger.valueOf(shape.symbols()), d -> shifts));
    }
    List<Base> bases = new ArrayList<>();
    for (Recipe direct : offered(n)) {
      FrequencyArray array = evaluator.array(direct);
      offer(
          requireNonNull(byLambda.get(array.shape().lambda())),
          array.distance(),
          array.size(),
          () -> direct);
      if (array.parts().distance() > array.distance()) {
        bases.add(new Base(direct, array.shape(), array.parts(), array.distance()));
      }
    }
    separable.put(n, bases);
    for (SizesByDistance<Recipe> sizes : byLambda.values()) {

      addConcatenations(sizes);
      catalogue
          .of(sizes.shape())
          .forEach(
              entry -> offer(sizes, entry.d(), entry.rows(), () -> Recipe.parse(entry.recipe())));
    }
    List<SizesByDistance<Recipe>> ofLength = List.copyOf(byLambda.values());
    List<Consumer<SizesByDistance<Recipe>>> partitions = new ArrayList<>();
    forEachSelection(
        n,
        (base, copies, delta, selection) -> {
          Function<String, Recipe> named = name -> call(name, base.recipe()).with("copies", copies);
          offer(
              requireNonNull(byLambda.get(copies * base.shape().lambda())),
              selection.distance(),
              selection.size(),
              () ->
                  delta == 1
                      ? named.apply("partwise")
                      : named.apply("transversal").with("distance", delta));
          partitions.add(
              sizes -> {
                SizesByDistance<Recipe> outer = requireNonNull(byLambda.get(base.shape().n()));
                int bits =
                    sizes.shape().lambda() == base.shape().lambda()
                        ? selection.size().bitLength()
                        : 0;
                for (int d = selection.distance(); d > 2 && bits > 0; d--) {
                  if (outer.size(d).bitLength() + bits < sizes.size(d).bitLength()) {
                    continue;
                  }
                  Recipe code = outer.witness(d);
                  offer(
                      sizes,
                      d,
                      outer.size(d).multiply(selection.size()),
                      () -> named.apply("partition").with("outer", code).with("distance", delta));
                }
              });
        });
    // A partition takes its outer code from a larger λ, so those are settled first.
    closure.add(ofLength, sizes -> partitions.forEach(partition -> partition.accept(sizes)));
  }

  private void addConcatenations(SizesByDistance<Recipe> sizes) {
    Shape shape = sizes.shape();
    for (int length : Counting.divisors(shape.lambda())) {
      SizesByDistance<Recipe> inner =
          length < 3 || shape.symbols() < 2
              ? null
              : closure.find(new Shape(shape.n() / length, shape.lambda() / length));
      for (int d = shape.n() / length, q = 0; inner != null && d >= 2 && q < Field.MAX_ORDER; d--) {
        int order = (int) Math.min(Field.MAX_ORDER, Counting.saturated(inner.size(d)));
        while (PrimePower.of(order).isEmpty()) {
          order--;
        }
        Recipe code = call("concatenate", inner.witness(d)).with("q", order).with("length", length);
        for (int k = 2; order > q && k < length && length <= order + 1; k++) {
          int dimension = k;
          offer(
              sizes,
              (length - k + 1) * d,
              BigInteger.valueOf(order).pow(k),
              () -> code.with("k", dimension));
        }
        q = order;
      }
    }
  }

  private interface Selections {
    void accept(Base base, int copies, int delta, Selection selection);
  }

  private void forEachSelection(int n, Selections action) {
    for (int copies = 2; copies <= MAX_COPIES; copies++) {
      for (Base base :
          n % copies == 0 ? bases(n / copies, n <= MAX_WHOLE_LENGTH) : List.<Base>of()) {
        for (int delta = 1; delta <= copies; delta++) {
          int wanted = delta;
          action.accept(
              base,
              copies,
              delta,
              new Selection(
                  Collections.nCopies(copies, base.parts()),
                  copies * base.distance(),
                  type -> Packing.of(type, wanted)));
        }
      }
    }
  }

  private List<Base> bases(int n, boolean wholeArrays) {
    List<Base> bases = new ArrayList<>(separable.getOrDefault(n, List.of()));
    for (Shape shape : wholeArrays ? Shape.ofLength(n) : List.<Shape>of()) {
      SizesByDistance<Recipe> sizes = closure.get(shape);
      for (int d = 2; d <= n && shape.symbols() > 1; d++) {
        if (d == n || sizes.size(d).compareTo(sizes.size(d + 1)) > 0) {
          bases.add(
              new Base(
                  call("whole", sizes.witness(d)),
                  shape,
                  Parts.equal(sizes.size(d), sizes.size(d), d),
                  d));
        }
      }
    }
    return bases;
  }

  private static void offer(
      SizesByDistance<Recipe> sizes, int d, BigInteger size, Supplier<Recipe> recipe) {
    if (size.compareTo(sizes.size(d)) > 0) {
      sizes.set(d, size, recipe.get());
    }
  }
}

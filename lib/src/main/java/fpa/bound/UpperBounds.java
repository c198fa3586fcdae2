package fpa.bound;

import static java.util.Objects.requireNonNull;

import fpa.array.Composition;
import fpa.array.Shape;
import fpa.bound.recursion.Johnson;
import fpa.bound.rules.Side;
import fpa.construct.moves.SizesByDistance;
import fpa.core.Counting;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Upper bounds, closed under all rules. They draw on no longer rows, so lengths are finished in
 * order.
 */
final class UpperBounds {
  private final Map<Shape, SizesByDistance<Derivation>> byShape = new HashMap<>();

  /**
   * Bounds some shapes.
   *
   * @param wanted for each, the distances at which to run Johnson's recursion, which is the dearest
   *     rule
   */
  UpperBounds(
      Map<Shape, BitSet> wanted, Function<Shape, List<BigInteger>> volumes, Johnson johnson) {
    wanted.keySet().stream()
        .sorted(Comparator.comparingInt(Shape::lambda))
        .collect(Collectors.groupingBy(Shape::n, TreeMap::new, Collectors.toList()))
        .forEach(
            (n, shapes) -> {
              LengthBounds bounds =
                  new LengthBounds(
                      Side.UPPER,
                      shapes,
                      new Balls(volumes, Map.of()),
                      (shape, counts, d) ->
                          requireNonNull(wanted.get(shape)).get(d)
                              ? Optional.of(johnson.bound(counts, d))
                              : Optional.empty(),
                      byShape);
              bounds.applyDirectRules();
              bounds.close();
              bounds.all().forEach(sizes -> byShape.put(sizes.shape(), sizes));
            });
  }

  /** All cells up to a length. */
  static Map<Shape, BitSet> everything(int longest) {
    BitSet all = new BitSet();
    all.set(1, longest + 1);
    return IntStream.rangeClosed(1, longest)
        .mapToObj(Shape::ofLength)
        .flatMap(List::stream)
        .collect(Collectors.toMap(shape -> shape, shape -> all));
  }

  /**
   * The cells of at least some length whose recursions bear on one. The recursion is monotone in d,
   * so a smaller distance adds nothing.
   */
  static Map<Shape, BitSet> bearingOn(Shape shape, int d, int shortest) {
    Map<Shape, BitSet> cells = new HashMap<>();
    collect(shape, d, shortest, cells);
    return cells;
  }

  private static void collect(Shape shape, int d, int shortest, Map<Shape, BitSet> cells) {
    int n = shape.n();
    int lambda = shape.lambda();
    int m = shape.symbols();
    if (n < shortest || cells.computeIfAbsent(shape, key -> new BitSet()).get(d)) {
      return;
    }
    requireNonNull(cells.get(shape)).set(d);
    collect(shape, Composition.reachedDistance(m, d), shortest, cells);
    for (int finer : Counting.divisors(lambda)) {
      collect(new Shape(n, finer), d, shortest, cells);
    }
    if (m > 2) {
      collect(new Shape(n - lambda, lambda), d, shortest, cells);
    }
    if (m > 1 && lambda > 1) {
      collect(new Shape(n - m, lambda - 1), d, shortest, cells);
    }
  }

  boolean has(Shape shape) {
    return byShape.containsKey(shape);
  }

  Derivation at(Shape shape, int d) {
    return requireNonNull(byShape.get(shape)).witness(d);
  }
}

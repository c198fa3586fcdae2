package fpa.bound;

import fpa.array.Shape;
import fpa.construct.closure.SizesByDistance;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;

/**
 * One side of the bounds of a shape, which keeps the better of what it has and what it is offered.
 */
record ShapeBounds(SizesByDistance<Derivation> ladder, int direction) {
  /** Lower bounds, starting from the m rows at distance n. */
  static ShapeBounds lower(Shape shape) {
    return new ShapeBounds(from(shape, Rule.FULL_DISTANCE, BigInteger.valueOf(shape.symbols())), 1);
  }

  /** Upper bounds, starting from the number of all words. */
  static ShapeBounds upper(Shape shape) {
    return new ShapeBounds(from(shape, Rule.ALL_WORDS, shape.words()), -1);
  }

  private static SizesByDistance<Derivation> from(Shape shape, Rule rule, BigInteger size) {
    return new SizesByDistance<>(shape, size, d -> new Derivation(rule, shape, d, size, List.of()));
  }

  Shape shape() {
    return ladder.shape();
  }

  Derivation at(int d) {
    return ladder.witness(d);
  }

  void offer(Rule rule, int d, BigInteger value, Derivation... premises) {
    offer(new Derivation(rule, shape(), d, value, List.of(premises)));
  }

  void offer(Rule rule, int d, BigInteger value, Supplier<List<String>> details) {
    offer(new Derivation(rule, shape(), d, value, List.of(), details));
  }

  private void offer(Derivation bound) {
    if (bound.value().compareTo(ladder.size(bound.d())) * direction > 0) {
      ladder.set(bound.d(), bound.value(), bound);
    }
  }
}

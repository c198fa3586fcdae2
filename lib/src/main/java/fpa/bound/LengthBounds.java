package fpa.bound;

import static java.util.Objects.requireNonNull;

import fpa.array.Composition;
import fpa.array.Shape;
import fpa.bound.recursion.Johnson;
import fpa.bound.rules.BoundRule;
import fpa.bound.rules.Cells;
import fpa.bound.rules.Side;
import fpa.construct.closure.SizesByDistance;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One side of the bounds on all shapes of one length, and the application of the rules to it. */
final class LengthBounds {
  /**
   * Of rules that give the same value, a cell names the first here. Those not listed come after.
   */
  private static final List<Rule> PRECEDENCE =
      List.of(
          Rule.FULL_DISTANCE,
          Rule.PLOTKIN,
          Rule.HADAMARD,
          Rule.FACTORIAL,
          Rule.SPHERE_PACKING,
          Rule.JOHNSON,
          Rule.INTEGER_PLOTKIN,
          Rule.DELSARTE,
          Rule.EXHAUSTIVE,
          Rule.SPLIT);

  private static final List<Rule> RULES =
      Stream.concat(PRECEDENCE.stream(), Arrays.stream(Rule.values())).distinct().toList();

  private final Side side;
  private final Function<Shape, List<BigInteger>> volumes;
  private final BiFunction<Shape, Integer, Optional<Johnson.Step>> recursion;
  private final Map<Shape, SizesByDistance<Derivation>> byShape = new LinkedHashMap<>();

  /** Starts from the m rows at distance n, or from all words. */
  LengthBounds(
      Side side,
      int n,
      Function<Shape, List<BigInteger>> volumes,
      BiFunction<Shape, Integer, Optional<Johnson.Step>> recursion) {
    this.side = side;
    this.volumes = volumes;
    this.recursion = recursion;
    for (Shape shape : Shape.ofLength(n)) {
      Rule rule = side == Side.LOWER ? Rule.FULL_DISTANCE : Rule.ALL_WORDS;
      BigInteger size =
          side == Side.LOWER ? BigInteger.valueOf(shape.symbols()) : volumes.apply(shape).get(n);
      byShape.put(
          shape,
          new SizesByDistance<>(shape, size, d -> new Derivation(rule, shape, d, size, List.of())));
    }
  }

  /** The lower bounds that draw on no other cell. */
  static LengthBounds lower(int n, Function<Shape, List<BigInteger>> volumes) {
    LengthBounds bounds = new LengthBounds(Side.LOWER, n, volumes, (shape, d) -> Optional.empty());
    bounds.byShape.keySet().forEach(shape -> bounds.applyAll(shape, false));
    return bounds;
  }

  /**
   * The upper bounds, closed under all rules.
   *
   * @param wanted the cells for which to run Johnson's recursion, which is the dearest rule
   */
  static LengthBounds upper(
      int n,
      Function<Shape, List<BigInteger>> volumes,
      Johnson johnson,
      BiPredicate<Shape, Integer> wanted) {
    LengthBounds bounds =
        new LengthBounds(
            Side.UPPER,
            n,
            volumes,
            (shape, d) ->
                n <= Johnson.MAX_LENGTH && wanted.test(shape, d)
                    ? Optional.of(johnson.bound(Composition.of(shape), d))
                    : Optional.empty());
    bounds.byShape.keySet().forEach(shape -> bounds.applyAll(shape, false));
    long changes;
    do {
      changes = SizesByDistance.changes(bounds.all());
      bounds.byShape.keySet().forEach(bounds::link);
    } while (changes != SizesByDistance.changes(bounds.all()));
    return bounds;
  }

  /** The cells whose recursions bear on one. The recursion itself is monotone in d. */
  static BiPredicate<Shape, Integer> bearingOn(Shape shape, int d) {
    int reached = Composition.reachedDistance(shape.symbols(), d);
    return (other, at) -> shape.lambda() % other.lambda() == 0 && at >= d && at <= reached;
  }

  /** By increasing λ. */
  List<SizesByDistance<Derivation>> all() {
    return List.copyOf(byShape.values());
  }

  Derivation at(Shape shape, int d) {
    return requireNonNull(byShape.get(shape)).witness(d);
  }

  /** Applies, once, the rules that draw on other cells. */
  void link(Shape shape) {
    applyAll(shape, true);
  }

  private void applyAll(Shape shape, boolean drawingOnOthers) {
    for (Rule rule : RULES) {
      BoundRule proof = rule.proof();
      if (proof != null && proof.side() == side && proof.drawsOnOtherCells() == drawingOnOthers) {
        proof.apply(cells(rule, shape));
      }
    }
  }

  /** The cells of a shape, whose offers are credited to a rule. */
  Cells cells(Rule rule, Shape shape) {
    SizesByDistance<Derivation> sizes = requireNonNull(byShape.get(shape));
    List<BigInteger> balls = volumes.apply(shape);
    return new Cells() {
      @Override
      public Shape shape() {
        return shape;
      }

      @Override
      public BigInteger volume(int radius) {
        return balls.get(radius);
      }

      @Override
      public BigInteger known(Shape other, int d) {
        return at(other, d).value();
      }

      @Override
      public Optional<Johnson.Step> recursion(int d) {
        return recursion.apply(shape, d);
      }

      @Override
      public void offer(int d, BigInteger value, Supplier<List<String>> details) {
        if (side.isBetter(value, sizes.size(d))) {
          sizes.set(d, value, new Derivation(rule, shape, d, value, List.of(), details));
        }
      }

      @Override
      public void offerFrom(int d, BigInteger value, Shape other, int otherDistance) {
        if (side.isBetter(value, sizes.size(d))) {
          sizes.set(
              d, value, new Derivation(rule, shape, d, value, List.of(at(other, otherDistance))));
        }
      }
    };
  }
}

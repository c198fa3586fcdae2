package fpa.bound;

import static java.util.Objects.requireNonNull;

import fpa.array.Composition;
import fpa.array.Shape;
import fpa.bound.recursion.Johnson;
import fpa.bound.rules.BoundRule;
import fpa.bound.rules.Cells;
import fpa.bound.rules.Side;
import fpa.construct.moves.SizesByDistance;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
          Rule.SEMIDEFINITE,
          Rule.EXHAUSTIVE,
          Rule.SPLIT);

  private static final List<Rule> RULES =
      Stream.concat(PRECEDENCE.stream(), Arrays.stream(Rule.values())).distinct().toList();

  private final Side side;
  private final Balls balls;
  private final Recursion recursion;
  private final Map<Shape, SizesByDistance<Derivation>> byShape = new LinkedHashMap<>();
  private final Map<Shape, SizesByDistance<Derivation>> shorter;

  /** What Johnson's recursion gives for a composition, in the service of one cell. */
  interface Recursion {
    Recursion NONE = (shape, counts, d) -> Optional.empty();

    Optional<Johnson.Step> bound(Shape shape, Composition counts, int d);
  }

  /**
   * Starts from the m rows at distance n, or from all words.
   *
   * @param shapes of one length, by increasing λ
   * @param shorter the finished bounds on the same side, of any shorter shapes
   */
  LengthBounds(
      Side side,
      List<Shape> shapes,
      Balls balls,
      Recursion recursion,
      Map<Shape, SizesByDistance<Derivation>> shorter) {
    this.side = side;
    this.balls = balls;
    this.recursion = recursion;
    this.shorter = shorter;
    for (Shape shape : shapes) {
      Rule rule = side == Side.LOWER ? Rule.FULL_DISTANCE : Rule.ALL_WORDS;
      BigInteger size =
          side == Side.LOWER
              ? BigInteger.valueOf(shape.symbols())
              : balls.volumes().apply(shape).get(shape.n());
      byShape.put(
          shape,
          new SizesByDistance<>(shape, size, d -> new Derivation(rule, shape, d, size, List.of())));
    }
  }

  /** Applies the rules that draw on no other cell of this length. */
  void applyDirectRules() {
    byShape.keySet().forEach(shape -> applyAll(shape, false));
  }

  /** Applies the others, until no cell changes. */
  void close() {
    long changes;
    do {
      changes = SizesByDistance.changes(all());
      byShape.keySet().forEach(this::link);
    } while (changes != SizesByDistance.changes(all()));
  }

  /** By increasing λ. */
  List<SizesByDistance<Derivation>> all() {
    return List.copyOf(byShape.values());
  }

  Derivation at(Shape shape, int d) {
    SizesByDistance<Derivation> sizes = byShape.get(shape);
    return (sizes != null ? sizes : requireNonNull(shorter.get(shape))).witness(d);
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
    List<BigInteger> volumes = balls.volumes().apply(shape);
    return new Cells() {
      @Override
      public Shape shape() {
        return shape;
      }

      @Override
      public BigInteger volume(int radius) {
        return volumes.get(radius);
      }

      @Override
      public List<BigInteger> triangles() {
        return balls.triangles(shape);
      }

      @Override
      public BigInteger known(Shape other, int d) {
        return at(other, d).value();
      }

      @Override
      public boolean knows(Shape other) {
        return shorter.containsKey(other);
      }

      @Override
      public Optional<Johnson.Step> recursion(Composition counts, int d) {
        return counts.length() > Johnson.MAX_LENGTH
            ? Optional.empty()
            : recursion.bound(shape, counts, d);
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

package fpa.bound;

import fpa.array.Composition;
import fpa.array.Shape;
import fpa.bound.recursion.IntegerPlotkin;
import fpa.bound.recursion.Johnson;
import fpa.core.Counting;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** The upper bounds of the shapes of one length. */
final class UpperBounds {
  private UpperBounds() {}

  /** The rules that draw on no other cell. */
  static ShapeBounds direct(Shape shape, List<BigInteger> volumes) {
    int n = shape.n();
    int lambda = shape.lambda();
    ShapeBounds side = ShapeBounds.upper(shape);
    side.offer(Rule.FULL_DISTANCE, n, BigInteger.valueOf(shape.symbols()));
    BigInteger falling = BigInteger.ONE;
    for (int d = n; d >= 1; d--) {
      falling = falling.multiply(BigInteger.valueOf(d));
      if (d > n - lambda) {
        side.offer(Rule.PLOTKIN, d, BigInteger.valueOf(d / (d - n + lambda)));
      }
      if (shape.symbols() == 2 && d == lambda) {
        side.offer(Rule.HADAMARD, d, BigInteger.valueOf(2L * n - 2));
      }
      side.offer(Rule.FACTORIAL, d, falling.divide(BigInteger.valueOf(lambda)));
      side.offer(Rule.SPHERE_PACKING, d, volumes.get(n).divide(volumes.get((d - 1) / 2)));
    }
    return side;
  }

  /**
   * Words that differ in fewer than d places hold at most one row, wherever a symmetry moves them.
   */
  private static void anticodes(ShapeBounds side, List<BigInteger> volumes) {
    int n = side.shape().n();
    int m = side.shape().symbols();
    BigInteger words = volumes.get(n);
    // The words that are free in d − 1 places, which hold the symbols as evenly as can be.
    BigInteger free = BigInteger.ONE;
    BigInteger prefixes = BigInteger.valueOf(m).pow(n);
    for (int d = 2; d <= n; d++) {
      prefixes = prefixes.divide(BigInteger.valueOf(m));
      side.offer(Rule.SINGLETON, d, prefixes);
      free = free.multiply(BigInteger.valueOf(d - 1L)).divide(BigInteger.valueOf((d - 2L) / m + 1));
      side.offer(Rule.ANTICODE, d, words.divide(free));
      if (d % 2 == 0) {
        // A ball that disregards one place: d/2 in n of the words on the next sphere differ there.
        BigInteger ball = volumes.get(d / 2 - 1);
        BigInteger rim =
            volumes
                .get(d / 2)
                .subtract(ball)
                .multiply(BigInteger.valueOf(d / 2))
                .divide(BigInteger.valueOf(n));
        side.offer(Rule.ANTICODE, d, words.divide(ball.add(rim)));
      }
    }
  }

  private static void compositions(
      ShapeBounds side, Johnson johnson, BiPredicate<Shape, Integer> wanted) {
    Composition counts = Composition.of(side.shape());
    for (int d = 1; d <= side.shape().n(); d++) {
      if (side.shape().n() <= Johnson.MAX_LENGTH && !wanted.test(side.shape(), d)) {
        continue;
      }
      if (side.shape().n() <= Johnson.MAX_LENGTH) {
        Johnson.Step step = johnson.bound(counts, d);
        side.offer(step.rule(), d, step.value(), () -> details(step));
      } else if (d > side.shape().n() - side.shape().lambda()) {
        int at = d;
        IntegerPlotkin.bound(counts, d, Counting.saturated(side.at(d).value()))
            .ifPresent(rows -> side.offer(Rule.INTEGER_PLOTKIN, at, BigInteger.valueOf(rows)));
      }
    }
  }

  private static List<String> details(Johnson.Step step) {
    if (step.rule() != Rule.JOHNSON) {
      return step.detail().isEmpty() ? List.of() : List.of(step.detail());
    }
    return step.leaves().stream()
        .map(
            leaf ->
                "composition ["
                    + leaf.counts()
                    + "] has at most "
                    + leaf.value()
                    + " rows: "
                    + leaf.rule().reason()
                    + (leaf.detail().isEmpty() ? "" : ", " + leaf.detail()))
        .toList();
  }

  /**
   * The upper bounds of all shapes of one length, by increasing λ.
   *
   * @param wanted the cells for which to run Johnson's recursion, which is the dearest rule
   */
  static List<ShapeBounds> ofLength(
      int n,
      Function<Shape, List<BigInteger>> volumes,
      Johnson johnson,
      BiPredicate<Shape, Integer> wanted) {
    List<ShapeBounds> sides =
        Shape.ofLength(n).stream().map(shape -> direct(shape, volumes.apply(shape))).toList();
    for (ShapeBounds side : sides) {
      compositions(side, johnson, wanted);
      anticodes(side, volumes.apply(side.shape()));
    }
    close(sides);
    return sides;
  }

  /** The cells whose recursions bear on one. The recursion itself is monotone in d. */
  static BiPredicate<Shape, Integer> bearingOn(Shape shape, int d) {
    int reached = shape.symbols() == 2 ? d + d % 2 : d;
    return (other, at) -> shape.lambda() % other.lambda() == 0 && at >= d && at <= reached;
  }

  /** Applies the rules between cells of one length until none changes. */
  private static void close(List<ShapeBounds> ofLength) {
    long changes;
    do {
      changes = changes(ofLength);
      for (ShapeBounds side : ofLength) {
        ofLength.forEach(finer -> split(side, finer));
        tighten(side);
      }
    } while (changes != changes(ofLength));
  }

  private static long changes(List<ShapeBounds> sides) {
    return sides.stream().mapToLong(side -> side.ladder().changes()).sum();
  }

  private static void split(ShapeBounds side, ShapeBounds finer) {
    int lambda = side.shape().lambda();
    int l = finer.shape().lambda();
    for (int d = 1; l < lambda && lambda % l == 0 && d <= side.shape().n(); d++) {
      side.offer(
          Rule.SPLIT, d, finer.at(d).value().divide(BigInteger.valueOf(lambda / l)), finer.at(d));
    }
  }

  private static void tighten(ShapeBounds side) {
    for (int d = 2; d <= side.shape().n(); d++) {
      if (side.shape().symbols() == 2 && d % 2 == 0) {
        side.offer(Rule.EVEN_DISTANCE, d - 1, side.at(d).value(), side.at(d));
      }
      side.offer(Rule.MONOTONE, d, side.at(d - 1).value(), side.at(d - 1));
    }
  }
}

package fpa.bound;

import fpa.array.Shape;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The upper bounds of the shapes of one length. */
final class UpperBounds {
  private UpperBounds() {}

  /** The rules that draw on no other cell. */
  static Side direct(Shape shape, List<BigInteger> volumes) {
    int n = shape.n();
    int lambda = shape.lambda();
    Side side = Side.upper(shape);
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

  /** The upper bounds of all shapes of one length, by increasing λ. */
  static List<Side> ofLength(int n, Function<Shape, List<BigInteger>> volumes, Johnson johnson) {
    List<Side> sides =
        Shape.ofLength(n).stream().map(shape -> direct(shape, volumes.apply(shape))).toList();
    for (Side side : n <= Johnson.MAX_LENGTH ? sides : List.<Side>of()) {
      BigInteger[] bounds = johnson.bounds(side.shape());
      IntStream.rangeClosed(1, n).forEach(d -> side.offer(Rule.JOHNSON, d, bounds[d]));
    }
    close(sides);
    return sides;
  }

  /** Applies the rules between cells of one length until none changes. */
  private static void close(List<Side> ofLength) {
    long changes;
    do {
      changes = changes(ofLength);
      for (Side side : ofLength) {
        ofLength.forEach(finer -> split(side, finer));
        tighten(side);
      }
    } while (changes != changes(ofLength));
  }

  private static long changes(List<Side> sides) {
    return sides.stream().mapToLong(side -> side.ladder().changes()).sum();
  }

  private static void split(Side side, Side finer) {
    int lambda = side.shape().lambda();
    int l = finer.shape().lambda();
    for (int d = 1; l < lambda && lambda % l == 0 && d <= side.shape().n(); d++) {
      side.offer(
          Rule.SPLIT, d, finer.at(d).value().divide(BigInteger.valueOf(lambda / l)), finer.at(d));
    }
  }

  private static void tighten(Side side) {
    for (int d = 2; d <= side.shape().n(); d++) {
      if (side.shape().symbols() == 2 && d % 2 == 0) {
        side.offer(Rule.EVEN_DISTANCE, d - 1, side.at(d).value(), side.at(d));
      }
      side.offer(Rule.MONOTONE, d, side.at(d - 1).value(), side.at(d - 1));
    }
  }
}

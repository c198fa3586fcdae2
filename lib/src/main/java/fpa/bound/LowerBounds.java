package fpa.bound;

import fpa.array.Shape;
import fpa.construct.Checksums;
import java.math.BigInteger;
import java.util.List;

/** The lower bounds of a shape that draw on no other cell. */
final class LowerBounds {
  private LowerBounds() {}

  static ShapeBounds direct(Shape shape, List<BigInteger> volumes) {
    ShapeBounds side = ShapeBounds.lower(shape);
    BigInteger words = volumes.get(shape.n());
    for (int d = 1; d <= shape.n(); d++) {
      BigInteger ball = volumes.get(d - 1);
      side.offer(
          d <= 2 ? Rule.ALL_WORDS : Rule.GILBERT_VARSHAMOV,
          d,
          words.add(ball).subtract(BigInteger.ONE).divide(ball));
    }
    for (Checksums checksums : Checksums.best(shape)) {
      side.offer(
          Rule.GRAHAM_SLOANE,
          checksums.d(),
          checksums.share(words),
          () -> List.of(checksums.classes() + " classes"));
    }
    return side;
  }
}

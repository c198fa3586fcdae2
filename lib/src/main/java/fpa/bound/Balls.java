package fpa.bound;

import fpa.array.Shape;
import fpa.bound.sphere.StoredTriangles;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * What the rules know of the balls of each shape.
 *
 * @param counted the triangle counts of shapes that have no stored ones
 */
record Balls(Function<Shape, List<BigInteger>> volumes, Map<Shape, List<BigInteger>> counted) {
  List<BigInteger> triangles(Shape shape) {
    List<BigInteger> counts = counted.get(shape);
    return counts != null ? counts : StoredTriangles.of(shape);
  }
}

package fpa.bound;

import fpa.array.Composition;
import fpa.bound.sphere.RookFormula;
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
record Balls(
    Function<Composition, List<BigInteger>> volumes, Map<Composition, List<BigInteger>> counted) {
  List<BigInteger> triangles(Composition composition) {
    List<BigInteger> counts = counted.get(composition);
    return counts != null ? counts : StoredTriangles.of(composition);
  }

  static List<BigInteger> volumesOf(Composition composition) {
    return new Spheres(RookFormula.spheres(composition, composition.n())).volumes();
  }
}

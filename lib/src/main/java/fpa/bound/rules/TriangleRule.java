package fpa.bound.rules;

import java.math.BigInteger;
import java.util.List;

/** A lower bound from the graph that joins the words at distance below d. */
interface TriangleRule extends BoundRule {
  /** A graph that looks the same from each of its words. */
  record Graph(BigInteger words, BigInteger degree, BigInteger triangles) {
    List<String> details() {
      return List.of(
          "a word has "
              + degree
              + " neighbours, with at most "
              + triangles
              + " ordered pairs of them joined");
    }
  }

  /** A size that some set of unjoined words reaches. It may be 0 if that is no more than known. */
  BigInteger independent(Graph graph, double known);

  @Override
  default Side side() {
    return Side.LOWER;
  }

  @Override
  default void apply(Cells cells) {
    List<BigInteger> triangles = cells.triangles();
    for (int d = 3; d < triangles.size(); d++) {
      Graph graph =
          new Graph(
              cells.words(), cells.volume(d - 1).subtract(BigInteger.ONE), triangles.get(d - 1));
      cells.offer(
          d, independent(graph, cells.known(cells.composition(), d).doubleValue()), graph::details);
    }
  }

  @Override
  default boolean needsEqualCounts() {
    return true;
  }
}

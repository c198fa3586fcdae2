package fpa.bound;

import fpa.array.Shape;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Johnson's recursion, over all compositions. Fix a place: the rows that hold symbol i there are,
 * less that place, a code of the same distance with one i fewer. Summing over i bounds the rows,
 * and so does counting all the i's, since some place holds at least their share.
 */
final class Johnson {
  /** The number of compositions grows exponentially. */
  static final int MAX_LENGTH = 32;

  /** For each composition, in decreasing order, the bound at each distance. */
  private final Map<List<Integer>, BigInteger[]> known = new HashMap<>();

  BigInteger[] bounds(Shape shape) {
    return bounds(Collections.nCopies(shape.symbols(), shape.lambda()));
  }

  private BigInteger[] bounds(List<Integer> counts) {
    BigInteger[] bounds = known.get(counts);
    if (bounds != null) {
      return bounds;
    }
    int n = counts.stream().mapToInt(Integer::intValue).sum();
    bounds = new BigInteger[MAX_LENGTH + 1];
    Arrays.fill(bounds, BigInteger.ONE);
    // Two rows share at least 2c − n places of the commonest symbol.
    int widest = counts.size() < 2 ? 0 : Math.min(n, 2 * (n - counts.get(0)));
    List<BigInteger[]> shorter =
        widest == 0
            ? List.of()
            : counts.stream().map(count -> bounds(without(counts, count))).toList();
    for (int d = 1; d <= widest; d++) {
      int at = d;
      bounds[d] = shorter.stream().map(each -> each[at]).reduce(BigInteger.ZERO, BigInteger::add);
      for (int i = 0; i < counts.size(); i++) {
        bounds[d] =
            bounds[d].min(
                shorter
                    .get(i)[d]
                    .multiply(BigInteger.valueOf(n))
                    .divide(BigInteger.valueOf(counts.get(i))));
      }
    }
    known.put(counts, bounds);
    return bounds;
  }

  private static List<Integer> without(List<Integer> counts, int count) {
    List<Integer> fewer = new ArrayList<>(counts);
    fewer.set(counts.lastIndexOf(count), count - 1);
    fewer.remove(Integer.valueOf(0));
    return fewer;
  }
}

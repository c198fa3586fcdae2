package fpa.design;

import fpa.array.UserMatrix;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.field.Field;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A Steiner system S(t,k,v): every t of the points 0…v − 1 lie in exactly one block. */
@Internal
public record SteinerSystem(int t, int points, int[][] blocks) {
  /** S(3,4,8) or S(5,6,12): the orbit under PSL(2,p), p = v − 1, of ∞ and the nonzero squares. */
  public static SteinerSystem of(int v) {
    if (v != 8 && v != 12) {
      throw new InputException(
          "there is no construction here of a Steiner system on "
              + v
              + " points: n is 8 or 12, or give your own blocks");
    }
    int p = v - 1;
    Field field = Field.of(p);
    List<IntUnaryOperator> generators =
        List.of(
            x -> x == p ? p : (x + 1) % p,
            x -> x == p ? 0 : x == 0 ? p : field.negate(field.inverse(x)));

    int base = IntStream.range(1, p).map(x -> 1 << (x * x % p)).reduce(1 << p, (a, b) -> a | b);
    SortedSet<Integer> orbit = new TreeSet<>();
    for (Deque<Integer> open = new ArrayDeque<>(List.of(base)); !open.isEmpty(); ) {
      int block = open.remove();
      if (orbit.add(block)) {
        generators.forEach(g -> open.add(points(block).map(g).map(x -> 1 << x).sum()));
      }
    }
    return checked(
        new UserMatrix(
            "the built-in system",
            orbit.stream().map(block -> points(block).toArray()).toArray(int[][]::new)),
        v / 2 - 1);
  }

  private static IntStream points(int mask) {
    return IntStream.range(0, 32).filter(x -> (mask >> x & 1) == 1);
  }

  /** Checks a table with a block of points on each row. */
  public static SteinerSystem checked(UserMatrix table, int t) {
    int k = table.width();
    InputException.inRange("t", t, 1, k);
    String what = "a Steiner system with t = " + t;
    Incidence blocks = new Incidence(table, what);
    for (int j = 0; j < table.height(); j++) {
      for (int i = 0; i < j; i++) {
        if (blocks.common(i, j) >= t) {
          throw table.isNot(
              what,
              "blocks "
                  + (i + 1)
                  + " and "
                  + (j + 1)
                  + " share "
                  + blocks.common(i, j)
                  + " points");
        }
      }
    }
    // No t-set is covered twice, so counting shows that each is covered.
    if (!Counting.binomials(k, t)[t]
        .multiply(BigInteger.valueOf(table.height()))
        .equals(Counting.binomials(blocks.points(), t)[t])) {
      throw table.isNot(
          what, "its " + table.height() + " blocks leave some " + t + " points uncovered");
    }
    return new SteinerSystem(t, blocks.points(), table.relabelled().rows());
  }
}

package fpa.bound.rules;

import fpa.core.Internal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * M(n,4) ≤ n!·g(0,0)/g(T), after Dukes and Sawchuck. On the representation of a partition, the sums
 * of all transpositions and of all 3-cycles are the scalars x = Σc and y = Σc² − C(n,2), over the
 * contents c of its cells. If g is affine and g(x,y) ≥ 0 for every partition, then g of those sums
 * is positive semidefinite. On an array of distance 4 its form is g(0,0)·M, and the partition T =
 * (n) alone gives g(T)·M²/n! of that.
 */
@Internal
public final class ContentBound implements BoundRule {
  /** Longer rows have it by Johnson's recursion. */
  private static final int MAX_LENGTH = 64;

  private record Point(long x, long y) {
    Point plus(long dx, long dy) {
      return new Point(x + dx, y + dy);
    }

    long dot(Point other) {
      return x * other.x + y * other.y;
    }
  }

  @Override
  public Side side() {
    return Side.UPPER;
  }

  /** The best g is an edge of the convex hull, where the line from T through 0 leaves it. */
  @Override
  public void apply(Cells cells) {
    long n = cells.composition().n();
    if (cells.composition().most() > 1 || n < 4 || n > MAX_LENGTH) {
      return;
    }
    Point trivial = new Point(n * (n - 1) / 2, n * (n - 1) * (n - 2) / 3);
    Point left = new Point(-trivial.x, trivial.y);
    Point right = trivial;
    while (true) {
      Point normal = new Point(left.y - right.y, right.x - left.x);
      Point least = least((int) n, normal);
      long level = normal.dot(least);
      if (level == normal.dot(left)) {
        cells.offer(
            4,
            cells
                .words()
                .multiply(BigInteger.valueOf(-level))
                .divide(BigInteger.valueOf(normal.dot(trivial) - level)));
        return;
      }
      if (trivial.x * least.y > trivial.y * least.x) {
        left = least;
      } else {
        right = least;
      }
    }
  }

  /** A partition is equally many distinct arms and distinct legs along its diagonal. */
  private static Point least(int n, Point normal) {
    @Nullable Point[][] arms = hooks(n, normal, 1);
    @Nullable Point[][] legs = hooks(n, normal, -1);
    List<Point> all = new ArrayList<>();
    for (int count = 1; count < arms.length; count++) {
      for (int cells = 0; cells <= n - count; cells++) {
        Point arm = arms[count][cells];
        Point leg = legs[count][n - count - cells];
        if (arm != null && leg != null) {
          all.add(arm.plus(leg.x, leg.y - n * (n - 1L) / 2));
        }
      }
    }
    return Collections.min(all, Comparator.comparingLong(normal::dot));
  }

  /**
   * By their number and their cells, the least sums of c and c² of distinct arms, or for sign −1
   * legs.
   */
  private static @Nullable Point[][] hooks(int n, Point normal, int sign) {
    @Nullable Point[][] best = new Point[(int) Math.sqrt(n) + 1][n];
    best[0][0] = new Point(0, 0);
    for (int length = 0; length < n; length++) {
      Point sums =
          new Point(
              (length + 1L) * length * sign / 2, length * (length + 1L) * (2L * length + 1) / 6);
      for (int count = best.length - 1; count > 0; count--) {
        for (int cells = length; cells < n; cells++) {
          Point before = best[count - 1][cells - length];
          Point known = best[count][cells];
          if (before != null
              && (known == null || normal.dot(before) + normal.dot(sums) < normal.dot(known))) {
            best[count][cells] = before.plus(sums.x, sums.y);
          }
        }
      }
    }
    return best;
  }
}

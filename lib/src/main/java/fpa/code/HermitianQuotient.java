package fpa.code;

import fpa.core.Counting;
import fpa.core.Internal;
import fpa.field.PrimePower;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The curve A(y) = x^b over GF(r²), for b dividing r + 1 and an additive factor A of y^r + y whose
 * degree a divides r. There are 1 + (r − 1)b values of x with x^b in GF(r), and each has a points.
 *
 * <p>The functions x^i·y^j with j &lt; a have the distinct orders ai + bj at infinity. If the first
 * of them that a word fails as a check has order s, then the word's weight is at least the number
 * of ways to write s as a sum of two orders (Feng and Rao).
 */
@Internal
public record HermitianQuotient(int r, int a, int b) {
  /** Those with n points or more, and from m to fewer than n elements in their field. */
  public static List<HermitianQuotient> serving(int n, int m) {
    List<HermitianQuotient> curves = new ArrayList<>();
    for (int r = 2; r * r < n; r++) {
      for (int a : r * r >= m && PrimePower.of(r).isPresent() ? Counting.divisors(r) : new int[0]) {
        for (int b : Counting.divisors(r + 1)) {
          if (a * (1 + (r - 1) * b) >= n) {
            curves.add(new HermitianQuotient(r, a, b));
            break;
          }
        }
      }
    }
    return curves;
  }

  public int q() {
    return r * r;
  }

  /**
   * For each order s up to the last that any distance up to n needs, its number of such sums; 0 if
   * it is no order.
   */
  int[] sums(int n) {
    int gaps = (a - 1) * (b - 1);
    boolean[] isOrder = new boolean[n + gaps + 1];
    int[] sums = new int[isOrder.length];
    for (int s = 0; s < isOrder.length; s++) {
      isOrder[s] = s == 0 || (s >= a && isOrder[s - a]) || (s >= b && isOrder[s - b]);
      for (int part = 0; part <= s; part++) {
        sums[s] += isOrder[part] && isOrder[s - part] ? 1 : 0;
      }
    }
    return sums;
  }

  /** For each d up to n, the checks that give distance d, less the constant one. */
  public int[] checks(int n) {
    int[] checks = new int[n + 1];
    for (int ways : sums(n)) {
      if (ways > 1 && ways < n) {
        checks[ways + 1]++;
      }
    }
    Arrays.parallelPrefix(checks, Integer::sum);
    return checks;
  }
}

package fpa.bound.sphere;

import fpa.array.Composition;
import fpa.array.Shape;
import fpa.core.Counting;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Spheres from the rook polynomial of m blocks of size λ, read from its top so that radius r needs
 * only r + 1 terms. Let t_j = j!·[x^j] (Σ_i C(λ,i) x^i/i!)^m, which counts the ways to free j
 * places and rearrange their symbols. The sphere of radius k has Σ_j (−1)^(k−j) C(n−j,k−j) t_j
 * words.
 */
@Internal
public final class RookFormula {
  private RookFormula() {}

  public static BigInteger[] spheres(Shape shape, int radius) {
    return spheres(shape.n(), rearrangements(shape, radius));
  }

  /** The same for any composition, with the product over its blocks taken one by one. */
  public static BigInteger[] spheres(Composition counts) {
    BigInteger[] t = new BigInteger[counts.length() + 1];
    Arrays.setAll(t, j -> j == 0 ? BigInteger.ONE : BigInteger.ZERO);
    for (int count : counts.each()) {
      BigInteger[] ofBlock = Counting.binomials(count, count);
      for (int j = t.length - 1; j > 0; j--) {
        BigInteger[] ofPlaces = Counting.binomials(j, Math.min(count, j));
        for (int i = 1; i < ofPlaces.length; i++) {
          t[j] = t[j].add(ofBlock[i].multiply(ofPlaces[i]).multiply(t[j - i]));
        }
      }
    }
    return spheres(counts.length(), t);
  }

  private static BigInteger[] spheres(int n, BigInteger[] t) {
    int radius = t.length - 1;
    // Horner's rule on Σ t_j z^j (1 − z)^(n−j): multiply by 1 − z, then add the next term.
    BigInteger[] spheres = new BigInteger[radius + 1];
    Arrays.fill(spheres, BigInteger.ZERO);
    for (int j = 0; j <= n; j++) {
      for (int k = Math.min(j, radius); k > 0; k--) {
        spheres[k] = spheres[k].subtract(spheres[k - 1]);
      }
      if (j <= radius) {
        spheres[j] = spheres[j].add(t[j]);
      }
    }
    return spheres;
  }

  /** A power P = A^m has P′A = mA′P, which gives each coefficient from the λ before it. */
  private static BigInteger[] rearrangements(Shape shape, int radius) {
    int lambda = shape.lambda();
    BigInteger[] ofBlock = Counting.binomials(lambda, Math.min(lambda, radius));
    BigInteger[] t = new BigInteger[radius + 1];
    t[0] = BigInteger.ONE;
    for (int j = 1; j <= radius; j++) {
      BigInteger[] ofPlaces = Counting.binomials(j, Math.min(lambda, j));
      BigInteger sum = BigInteger.ZERO;
      for (int i = 1; i < ofPlaces.length; i++) {
        BigInteger weight =
            BigInteger.valueOf(i * (shape.symbols() + 1L) - j)
                .multiply(ofBlock[i])
                .multiply(ofPlaces[i]);
        sum = sum.add(weight.multiply(t[j - i]));
      }
      t[j] = sum.divide(BigInteger.valueOf(j));
    }
    return t;
  }
}

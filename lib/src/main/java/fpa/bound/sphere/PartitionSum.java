package fpa.bound.sphere;

import fpa.array.Composition;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Spheres by Huczynska and Mullen, Lemma 2.6: choose how many places of each symbol move, and count
 * their derangements by a Laguerre integral. It is exact, since ∫e^(−x)x^j dx = j!.
 */
@Internal
public final class PartitionSum {
  /** The limit on partitions times radius, which is about a minute's work. */
  private static final double MAX_STEPS = 1e8;

  private final Composition composition;
  private final BigInteger[] spheres;
  private final BigInteger[] placesOfSymbol;
  private final BigInteger[] factorials;
  private final BigInteger[][] laguerre;

  private PartitionSum(Composition composition, int radius) {
    int largest = Math.min(composition.lambda(), radius);
    this.composition = composition;
    spheres = new BigInteger[radius + 1];
    Arrays.fill(spheres, BigInteger.ZERO);
    placesOfSymbol = Counting.binomials(composition.lambda(), largest);
    factorials =
        IntStream.rangeClosed(0, radius).mapToObj(Counting::factorial).toArray(BigInteger[]::new);
    laguerre =
        IntStream.rangeClosed(0, largest)
            .mapToObj(this::scaledLaguerre)
            .toArray(BigInteger[][]::new);
  }

  public static BigInteger[] spheres(Composition composition, int radius) {
    PartitionSum sum = new PartitionSum(composition, radius);
    sum.visit(
        0,
        0,
        sum.laguerre.length - 1,
        0,
        BigInteger.ONE,
        new BigInteger[] {BigInteger.ONE},
        BigInteger.ONE);
    return sum.spheres;
  }

  /** Counts the partitions that fit in an m by λ box, by the Gaussian binomial coefficient. */
  public static void requireFeasible(Composition composition, int radius) {
    if (!composition.hasEqualCounts()) {
      throw new InputException("the partition sum needs equal counts; use the rook method");
    }
    int side = Math.min(composition.lambda(), radius);
    double[] counts = new double[radius + 1];
    counts[0] = 1;
    double stepsEach = (double) radius * side * (1 + radius / 64.0) / 4;
    for (int i = 1; i <= side; i++) {
      for (int k = i; k <= radius; k++) {
        counts[k] += counts[k - i];
      }
      for (int k = radius; k >= composition.symbols() + i; k--) {
        counts[k] -= counts[k - composition.symbols() - i];
      }
      if (Arrays.stream(counts).sum() * stepsEach > MAX_STEPS) {
        throw new InputException(
            "the partition sum for n = "
                + composition.n()
                + " and lambda = "
                + composition.lambda()
                + " is past its limit of 10^8 steps; use the rook method or a smaller radius");
      }
    }
  }

  /** (−1)^k k!·L_k, which has integer coefficients. */
  private BigInteger[] scaledLaguerre(int k) {
    BigInteger[] coefficients = Counting.binomials(k, k);
    for (int j = 0; j <= k; j++) {
      BigInteger size = coefficients[j].multiply(factorials[k].divide(factorials[j]));
      coefficients[j] = (k - j) % 2 == 0 ? size : size.negate();
    }
    return coefficients;
  }

  /**
   * Adds the term of one partition of k, then those of its extensions by a part no larger.
   *
   * @param repeats how many of the parts so far equal {@code largest}
   * @param subsets the ways to choose the symbols and their places
   * @param scale what the product of the scaled Laguerre polynomials is to be divided by
   */
  private void visit(
      int k,
      int parts,
      int largest,
      int repeats,
      BigInteger subsets,
      BigInteger[] product,
      BigInteger scale) {
    BigInteger integral = BigInteger.ZERO;
    for (int j = 0; j <= k; j++) {
      integral = integral.add(product[j].multiply(factorials[j]));
    }
    spheres[k] = spheres[k].add(subsets.multiply(integral.divide(scale)));
    for (int part = Math.min(largest, spheres.length - 1 - k);
        part >= 1 && parts < composition.symbols();
        part--) {
      int equal = part == largest ? repeats + 1 : 1;
      BigInteger more =
          subsets
              .multiply(placesOfSymbol[part])
              .multiply(BigInteger.valueOf(composition.symbols() - parts))
              .divide(BigInteger.valueOf(equal));
      visit(
          k + part,
          parts + 1,
          part,
          equal,
          more,
          multiply(product, laguerre[part]),
          scale.multiply(factorials[part]));
    }
  }

  private static BigInteger[] multiply(BigInteger[] f, BigInteger[] g) {
    BigInteger[] product = new BigInteger[f.length + g.length - 1];
    Arrays.fill(product, BigInteger.ZERO);
    for (int i = 0; i < f.length; i++) {
      for (int j = 0; j < g.length; j++) {
        product[i + j] = product[i + j].add(f[i].multiply(g[j]));
      }
    }
    return product;
  }
}

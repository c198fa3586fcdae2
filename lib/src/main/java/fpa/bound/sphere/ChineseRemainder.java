package fpa.bound.sphere;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Recovers a number from its residues, as Σ c_i·M/p_i summed up a product tree. */
final class ChineseRemainder {
  private final int[] primes;
  private final long[] cofactorInverses;

  /** Node 1 is the product M of all primes; nodes 2k and 2k + 1 are the halves of node k. */
  private final BigInteger[] products;

  ChineseRemainder(int[] primes) {
    this.primes = primes;
    this.products = new BigInteger[4 * primes.length];
    BigInteger all = multiply(1, 0, primes.length);
    this.cofactorInverses =
        Arrays.stream(primes)
            .mapToObj(BigInteger::valueOf)
            .mapToLong(p -> all.divide(p).modInverse(p).longValue())
            .toArray();
  }

  /** The number in 0…M − 1 with the given residue modulo each prime. */
  BigInteger combine(IntUnaryOperator residue) {
    return sum(1, 0, primes.length, residue).mod(products[1]);
  }

  private BigInteger multiply(int node, int from, int to) {
    int middle = (from + to) >>> 1;
    products[node] =
        to - from == 1
            ? BigInteger.valueOf(primes[from])
            : multiply(2 * node, from, middle).multiply(multiply(2 * node + 1, middle, to));
    return products[node];
  }

  private BigInteger sum(int node, int from, int to, IntUnaryOperator residue) {
    if (to - from == 1) {
      return BigInteger.valueOf(residue.applyAsInt(from) * cofactorInverses[from] % primes[from]);
    }
    int middle = (from + to) >>> 1;
    return sum(2 * node, from, middle, residue)
        .multiply(products[2 * node + 1])
        .add(sum(2 * node + 1, middle, to, residue).multiply(products[2 * node]));
  }
}

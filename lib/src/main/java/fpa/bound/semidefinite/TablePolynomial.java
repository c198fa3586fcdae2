package fpa.bound.semidefinite;

import fpa.array.Composition;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A polynomial in the entries of an m × m matrix z. A monomial is a table of exponents, packed in a
 * long. Coefficients are exact, in limbs of 48 bits, which is many times quicker than BigInteger.
 */
final class TablePolynomial {
  private static final int LIMB = 48;

  /**
   * Where each exponent lies in a monomial: entry e has the bits from starts[e] to starts[e + 1].
   */
  record Packing(int m, int[] starts) {
    /** Row or column k of a lowered polynomial never holds more than n/k, or its final count. */
    static Packing of(Composition counts) {
      int m = counts.symbols();
      int[] starts = new int[m * m + 1];
      for (int e = 0; e < m * m; e++) {
        int k = Math.max(e / m, e % m);
        int most = Math.max(counts.n() / (k + 1), counts.count(k));
        starts[e + 1] = starts[e] + Integer.SIZE - Integer.numberOfLeadingZeros(most);
      }
      if (starts[m * m] >= Long.SIZE) {
        throw new IllegalArgumentException("the tables of " + counts + " do not fit in a long");
      }
      return new Packing(m, starts);
    }

    long unit(int row, int column) {
      return 1L << starts[row * m + column];
    }

    int exponent(long monomial, int row, int column) {
      int e = row * m + column;
      return (int) ((monomial & ((1L << starts[e + 1]) - 1)) >>> starts[e]);
    }
  }

  private final Packing packing;
  private final long[] monomials;
  private final long[][] limbs;

  private TablePolynomial(Packing packing, long[] monomials, long[][] limbs) {
    this.packing = packing;
    this.monomials = monomials;
    this.limbs = limbs;
  }

  /** The product of the leading k × k minors, each to the power ν_k − ν_(k+1). */
  static TablePolynomial highest(Packing packing, int[] shape) {
    SortedMap<Long, Long> terms = new TreeMap<>(Map.of(0L, 1L));
    for (int column = 0; column < shape[0]; column++) {
      int left = column;
      int order = (int) Arrays.stream(shape).filter(row -> row > left).count();
      SortedMap<Long, Long> product = new TreeMap<>();
      terms.forEach((monomial, value) -> addMinor(packing, order, 0, monomial, value, product));
      terms = product;
    }
    return new TablePolynomial(
        packing,
        terms.keySet().stream().mapToLong(Long::longValue).toArray(),
        carried(new long[][] {terms.values().stream().mapToLong(Long::longValue).toArray()}));
  }

  /** Laplace's expansion. The rows so far have taken the columns in {@code used}. */
  private static void addMinor(
      Packing packing, int order, int used, long monomial, long value, Map<Long, Long> sum) {
    int row = Integer.bitCount(used);
    if (row == order) {
      sum.merge(monomial, value, Math::addExact);
    }
    for (int column = 0; column < order; column++) {
      if ((used >> column & 1) == 0) {
        long signed = Integer.bitCount(used >> column) % 2 == 0 ? value : -value;
        addMinor(
            packing, order, used | 1 << column, monomial + packing.unit(row, column), signed, sum);
      }
    }
  }

  /** Applies Σ_k z_jk ∂/∂z_ik, or its transpose. */
  TablePolynomial lower(int i, int j, boolean rows) {
    TablePolynomial sum = new TablePolynomial(packing, new long[0], new long[limbs.length][0]);
    for (int k = 0; k < packing.m(); k++) {
      sum = rows ? sum.plusMoved(this, i, k, j, k) : sum.plusMoved(this, k, i, k, j);
    }
    return new TablePolynomial(packing, sum.monomials, carried(sum.limbs));
  }

  /** Adds z_to·∂f/∂z_from. Its monomials are those of f plus a constant, and so stay sorted. */
  private TablePolynomial plusMoved(
      TablePolynomial f, int fromRow, int fromColumn, int toRow, int toColumn) {
    long shift = packing.unit(toRow, toColumn) - packing.unit(fromRow, fromColumn);
    long[] keys = new long[monomials.length + f.monomials.length];
    long[][] values = new long[limbs.length][keys.length];
    int size = 0;
    int own = 0;
    for (int term = 0; term <= f.monomials.length; term++) {
      boolean last = term == f.monomials.length;
      int exponent = last ? 1 : packing.exponent(f.monomials[term], fromRow, fromColumn);
      if (exponent == 0) {
        continue;
      }
      long key = last ? Long.MAX_VALUE : f.monomials[term] + shift;
      for (; own < monomials.length && monomials[own] <= key; own++, size++) {
        keys[size] = monomials[own];
        for (int limb = 0; limb < limbs.length; limb++) {
          values[limb][size] = limbs[limb][own];
        }
      }
      if (!last) {
        if (size == 0 || keys[size - 1] != key) {
          keys[size++] = key;
        }
        for (int limb = 0; limb < limbs.length; limb++) {
          values[limb][size - 1] += exponent * f.limbs[limb][term];
        }
      }
    }
    return new TablePolynomial(packing, Arrays.copyOf(keys, size), values);
  }

  /** Brings every limb within 2^48, which leaves room for sums of 2^14 of them. */
  private static long[][] carried(long[][] limbs) {
    for (int limb = 0; limb < limbs.length; limb++) {
      long[] low = limbs[limb];
      if (limb == limbs.length - 1) {
        long bits = 0;
        for (long value : low) {
          bits |= Math.abs(value);
        }
        if (bits >>> LIMB == 0) {
          break;
        }
        limbs = Arrays.copyOf(limbs, limb + 2);
        limbs[limb + 1] = new long[low.length];
      }
      for (int term = 0; term < Math.min(low.length, limbs[limb + 1].length); term++) {
        limbs[limb + 1][term] += low[term] >> LIMB;
        low[term] &= (1L << LIMB) - 1;
      }
    }
    return limbs;
  }

  /**
   * The sum of the coefficients in each class.
   *
   * @param tables sorted, with every monomial among them
   */
  BigInteger[] sums(long[] tables, int[] classOf, int classes) {
    long[][] sums = new long[classes][limbs.length];
    for (int term = 0, table = 0; term < monomials.length; term++) {
      while (tables[table] != monomials[term]) {
        table++;
      }
      for (int limb = 0; limb < limbs.length; limb++) {
        sums[classOf[table]][limb] += limbs[limb][term];
      }
    }
    return Arrays.stream(sums).map(TablePolynomial::join).toArray(BigInteger[]::new);
  }

  private static BigInteger join(long[] limbs) {
    BigInteger value = BigInteger.ZERO;
    for (int limb = limbs.length - 1; limb >= 0; limb--) {
      value = value.shiftLeft(LIMB).add(BigInteger.valueOf(limbs[limb]));
    }
    return value;
  }
}

package fpa.code;

import fpa.core.Internal;
import fpa.field.Field;
import fpa.field.Polynomial;
import fpa.group.Permutations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A binary code that holds the word of ones, is orthogonal to itself, and is kept by a permutation
 * of the places. A word is the bits of a long.
 */
@Internal
public final class SelfOrthogonalCode {
  /** After so many failures in a row, the code is taken to have no extension. */
  private static final int PATIENCE = 200;

  private final int[] shift;
  private final int n;
  private BinarySpan span;

  /** One word of each pair of complements. */
  private long[] words = {0};

  private SelfOrthogonalCode(int[] shift) {
    this.shift = shift;
    n = shift.length;
    span = BinarySpan.EMPTY.with(-1L >>> -n);
  }

  /** A random one of distance d, grown in the least steps until it has about so many dimensions. */
  public static SelfOrthogonalCode draw(int[] shift, int d, int dimension, RandomGenerator random) {
    SelfOrthogonalCode code = new SelfOrthogonalCode(shift);
    List<Polynomial> factors = TwistedFactors.of(Field.of(2), Permutations.order(shift), 1);
    for (int failures = 0; failures < PATIENCE && code.span.dimension() < dimension; failures++) {
      Polynomial factor = factors.get(random.nextInt(factors.size()));
      if (code.span.dimension() + factor.degree() <= dimension + 1
          && code.add(code.step(factors, factor, random), d)) {
        failures = 0;
      }
    }
    return code;
  }

  /**
   * A random word of the dual that the factor, as a polynomial in the shift, takes into the code.
   */
  private long step(List<Polynomial> factors, Polynomial factor, RandomGenerator random) {
    long word = span.withProducts(random.nextLong() >>> -n, row -> 0);
    for (Polynomial other : factors) {
      word = other.equals(factor) ? word : times(other, word);
    }
    while (span.reduced(times(factor, word)) != 0) {
      word = times(factor, word);
    }
    return word;
  }

  private long times(Polynomial polynomial, long word) {
    long sum = 0;
    for (int k = polynomial.degree(); k >= 0; k--) {
      sum = shifted(sum) ^ (polynomial.coefficient(k) == 1 ? word : 0);
    }
    return sum;
  }

  /** Adds the word and its shifts, if the code stays self-orthogonal and keeps its distance. */
  private boolean add(long word, int d) {
    BinarySpan larger = span;
    List<Long> added = new ArrayList<>();
    for (long image = word; larger.reduced(image) != 0; image = shifted(image)) {
      if (Long.bitCount(image & word) % 2 == 1) {
        return false;
      }
      larger = larger.with(image);
      added.add(image);
    }
    long[] more = words;
    for (long image : added) {
      if (!isFar(more, image, d)) {
        return false;
      }
      int half = more.length;
      more = Arrays.copyOf(more, 2 * half);
      for (int i = 0; i < half; i++) {
        more[half + i] = more[i] ^ image;
      }
    }
    span = larger;
    words = more;
    return !added.isEmpty();
  }

  public int length() {
    return n;
  }

  public BinarySpan span() {
    return span;
  }

  public long shifted(long word) {
    long image = 0;
    for (long ones = word; ones != 0; ones &= ones - 1) {
      image |= 1L << shift[Long.numberOfTrailingZeros(ones)];
    }
    return image;
  }

  /** Whether no word of this coset is lighter than d. */
  public boolean isFar(long word, int d) {
    return isFar(words, word, d);
  }

  private boolean isFar(long[] halfOfCode, long word, int d) {
    for (long other : halfOfCode) {
      if (Math.abs(2 * Long.bitCount(word ^ other) - n) > n - 2 * d) {
        return false;
      }
    }
    return true;
  }

  /** How many words of this coset have as many ones as zeros. */
  public int balanced(long word) {
    int count = 0;
    for (long other : words) {
      count += ((2 * Long.bitCount(word ^ other) ^ n) - 1) >>> 31;
    }
    return 2 * count;
  }
}

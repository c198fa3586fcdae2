package fpa.group;

import fpa.array.Shape;
import fpa.core.InputException;
import fpa.core.Internal;
import java.util.Arrays;

/**
 * The words of a shape, each packed in one long with place 0 highest, so that unsigned order is
 * lexicographic order.
 */
@Internal
public final class WordPacking {
  public static final String LIMIT = "n * ceil(log2 m) <= 64";

  private final Shape shape;
  private final int n;
  private final int bits;
  private final int mask;
  private final long topBits;
  private final long lowBits;
  private final double count;

  public WordPacking(Shape shape) {
    requireFit(shape);
    this.shape = shape;
    this.n = shape.n();
    this.bits = bitsFor(shape);
    this.mask = (1 << bits) - 1;
    long ones = 0;
    for (int place = 0; place < n; place++) {
      ones |= at(place, 1);
    }
    this.topBits = ones << (bits - 1);
    this.lowBits = topBits - ones;
    this.count = shape.words().doubleValue();
  }

  public static void requireFit(Shape shape) {
    if (!fit(shape)) {
      throw new InputException(
          "n = "
              + shape.n()
              + " with m = "
              + shape.symbols()
              + " is past the limit for orbits, where a row must fit in 64 bits: "
              + LIMIT);
    }
  }

  public static boolean fit(Shape shape) {
    return shape.n() * bitsFor(shape) <= Long.SIZE;
  }

  private static int bitsFor(Shape shape) {
    return Math.max(1, 32 - Integer.numberOfLeadingZeros(shape.symbols() - 1));
  }

  public Shape shape() {
    return shape;
  }

  /** Roughly how many λ-permutations there are. */
  public double count() {
    return count;
  }

  int bits() {
    return bits;
  }

  /** The word with this symbol at this place, and zeros elsewhere. */
  public long at(int place, int symbol) {
    return (long) symbol << ((n - 1 - place) * bits);
  }

  public int symbol(long word, int place) {
    return (int) (word >>> ((n - 1 - place) * bits)) & mask;
  }

  public int distance(long a, long b) {
    long differ = a ^ b;
    return Long.bitCount((((differ & lowBits) + lowBits) | differ) & topBits);
  }

  public long swap(long word, int i, int j) {
    int differ = symbol(word, i) ^ symbol(word, j);
    return word ^ at(i, differ) ^ at(j, differ);
  }

  public long pack(int[] row) {
    long word = 0;
    for (int symbol : row) {
      word = (word << bits) | symbol;
    }
    return word;
  }

  public void unpack(long word, int[] row) {
    for (int place = n - 1; place >= 0; place--, word >>>= bits) {
      row[place] = (int) word & mask;
    }
  }

  /** The least λ-permutation, with every symbol raised by the shift modulo m. */
  public long blocks(int shift) {
    return pack(Permutations.of(n, place -> (place / shape.lambda() + shift) % shape.symbols()));
  }

  /** The next λ-permutation in lexicographic order, or 0 after the last. */
  public long next(long word) {
    int rising = n - 2;
    while (rising >= 0 && symbol(word, rising) >= symbol(word, rising + 1)) {
      rising--;
    }
    if (rising < 0) {
      return 0;
    }
    int larger = n - 1;
    while (symbol(word, larger) <= symbol(word, rising)) {
      larger--;
    }
    word = swap(word, rising, larger);
    for (int i = rising + 1, j = n - 1; i < j; i++, j--) {
      word = swap(word, i, j);
    }
    return word;
  }

  /** Sorts words lexicographically. */
  public static void sort(long[] words) {
    Arrays.setAll(words, i -> words[i] ^ Long.MIN_VALUE);
    Arrays.sort(words);
    Arrays.setAll(words, i -> words[i] ^ Long.MIN_VALUE);
  }
}

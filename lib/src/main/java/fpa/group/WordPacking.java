package fpa.group;

import fpa.array.Shape;
import fpa.core.InputException;
import fpa.core.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The words of a shape, each packed in {@link #width()} longs with place 0 highest, so that
 * unsigned order is lexicographic order. A list of words is one array of them in a row. The methods
 * that take a word as a bare long are for width 1.
 */
@Internal
public final class WordPacking {
  /** A symmetry then has at most 128 points, which fit in bytes. */
  public static final int MAX_LENGTH = 64;

  private final Shape shape;
  private final int n;
  private final int bits;
  private final int mask;
  private final int width;

  /** For each place, its long and its shift there. */
  private final int[] parts;

  private final int[] shifts;

  private final long topBits;
  private final long lowBits;
  private final double count;

  public WordPacking(Shape shape) {
    requireFit(shape);
    this.shape = shape;
    this.n = shape.n();
    this.bits = bitsFor(shape);
    this.mask = (1 << bits) - 1;
    int each = Long.SIZE / bits;
    this.width = widthOf(shape);
    this.parts = Permutations.of(n, place -> place / each);
    this.shifts =
        Permutations.of(
            n, place -> (Math.min(each, n - place / each * each) - 1 - place % each) * bits);
    long ones = LongStream.range(0, each).map(field -> 1L << (field * bits)).sum();
    this.topBits = ones << (bits - 1);
    this.lowBits = topBits - ones;
    this.count = shape.words().doubleValue();
  }

  public static void requireFit(Shape shape) {
    if (!fit(shape)) {
      throw new InputException(
          "n = " + shape.n() + " is past the limit of " + MAX_LENGTH + " places for orbits");
    }
  }

  public static boolean fit(Shape shape) {
    return shape.n() <= MAX_LENGTH;
  }

  public static int widthOf(Shape shape) {
    return (shape.n() - 1) / (Long.SIZE / bitsFor(shape)) + 1;
  }

  /** The longs in a word. */
  public int width() {
    return width;
  }

  /** The symbol at a place of the word that starts at an offset. */
  public int symbol(long[] words, int at, int place) {
    return (int) (words[at + parts[place]] >>> shifts[place]) & mask;
  }

  /** Adds a symbol at a place that holds 0, or takes it away again. */
  public void toggle(long[] words, int at, int place, int symbol) {
    words[at + parts[place]] ^= (long) symbol << shifts[place];
  }

  public int distance(long[] a, int atA, long[] b, int atB) {
    int distance = 0;
    for (int part = 0; part < width; part++) {
      distance += distance(a[atA + part], b[atB + part]);
    }
    return distance;
  }

  public long[] packAll(List<int[]> rows) {
    long[] words = new long[rows.size() * width];
    for (int i = 0; i < rows.size(); i++) {
      pack(rows.get(i), words, i * width);
    }
    return words;
  }

  public void pack(int[] row, long[] words, int at) {
    Arrays.fill(words, at, at + width, 0);
    for (int place = 0; place < n; place++) {
      toggle(words, at, place, row[place]);
    }
  }

  public void unpack(long[] words, int at, int[] row) {
    for (int place = 0; place < n; place++) {
      row[place] = symbol(words, at, place);
    }
  }

  public List<int[]> unpackAll(long[] words) {
    return IntStream.range(0, words.length / width)
        .mapToObj(index -> Permutations.of(n, place -> symbol(words, index * width, place)))
        .toList();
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

  /** The least λ-permutation, with every symbol raised by the shift modulo m. */
  public int[] blockRow(int shift) {
    return Permutations.of(n, place -> (place / shape.lambda() + shift) % shape.symbols());
  }

  public long blocks(int shift) {
    return pack(blockRow(shift));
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
  public void sort(long[] words) {
    if (width > 1) {
      long[] unsorted = words.clone();
      List<Integer> order =
          IntStream.range(0, words.length / width)
              .mapToObj(i -> i * width)
              .sorted(
                  (a, b) -> Arrays.compareUnsigned(unsorted, a, a + width, unsorted, b, b + width))
              .toList();
      Arrays.setAll(words, i -> unsorted[order.get(i / width) + i % width]);
      return;
    }
    Arrays.setAll(words, i -> words[i] ^ Long.MIN_VALUE);
    Arrays.sort(words);
    Arrays.setAll(words, i -> words[i] ^ Long.MIN_VALUE);
  }
}

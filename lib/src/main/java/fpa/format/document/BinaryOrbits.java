package fpa.format.document;

import fpa.array.CountedRows;
import fpa.array.RowBlock;
import fpa.array.RowSource;
import fpa.format.input.Limits;
import fpa.group.Permutations;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** A union of orbits of binary words under permutations of their places, found breadth first. */
final class BinaryOrbits {
  /** The most bit moves, which is a few seconds' work. */
  private static final double MAX_STEPS = 2e9;

  private final String file;
  private final int n;
  private final int width;
  private final List<int[]> generators;
  private final int limit;
  private long[] words;
  private int count;

  /** Open addressing over word numbers from 1. */
  private int[] slots = new int[16];

  BinaryOrbits(String file, int n, List<int[]> generators) {
    this.file = file;
    this.n = n;
    this.width = (n + 63) / 64;
    this.generators = generators;
    this.limit =
        (int)
            Math.min(
                Limits.entries() / 4.0 / width, MAX_STEPS / n / Math.max(1, generators.size()));
    this.words = new long[width];
  }

  int length() {
    return n;
  }

  /** Adds the orbit of a word whose bit i is place i, unless it is there. */
  boolean add(BigInteger word) {
    int from = count;
    long[] image = new long[width];
    Arrays.setAll(image, w -> word.shiftRight(64 * w).longValue());
    boolean added = insert(image);
    for (int i = from; i < count; i++) {
      for (int[] generator : generators) {
        Arrays.fill(image, 0);
        for (int w = 0; w < width; w++) {
          for (long bits = words[i * width + w]; bits != 0; bits &= bits - 1) {
            int place = generator[64 * w + Long.numberOfTrailingZeros(bits)];
            image[place / 64] |= 1L << place;
          }
        }
        insert(image);
      }
    }
    return added;
  }

  private boolean insert(long[] word) {
    int slot = slot(word, 0);
    if (slots[slot] != 0) {
      return false;
    }
    if (count == limit) {
      throw Limits.past(file, limit + " words in its orbits: the group is too large to expand");
    }
    if (words.length == count * width) {
      words = Arrays.copyOf(words, Math.min(2 * count, limit) * width);
    }
    System.arraycopy(word, 0, words, count * width, width);
    slots[slot] = ++count;
    if (2 * count > slots.length) {
      slots = new int[2 * slots.length];
      for (int i = 0; i < count; i++) {
        slots[slot(words, i * width)] = i + 1;
      }
    }
    return true;
  }

  private int slot(long[] from, int at) {
    long hash = 0;
    for (int w = 0; w < width; w++) {
      hash = (hash ^ (hash >>> 29) ^ from[at + w]) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1L));
    while (slots[slot] != 0
        && !Arrays.equals(
            from, at, at + width, words, (slots[slot] - 1) * width, slots[slot] * width)) {
      slot = (slot + 1) % slots.length;
    }
    return slot;
  }

  RowSource rows() {
    return new Packed(
        file,
        new RowBlock(n, 2, Arrays.copyOf(words, count * width)),
        generators.stream()
            .map(places -> Permutations.sum(places, Permutations.identity(2)))
            .toList());
  }

  private static final class Packed extends CountedRows {
    private final RowBlock block;

    private final List<int[]> symmetries;

    Packed(String name, RowBlock block, List<int[]> symmetries) {
      super(name, block.rows(), block.n());
      this.block = block;
      this.symmetries = symmetries;
    }

    @Override
    public List<int[]> symmetries() {
      return symmetries;
    }

    @Override
    protected Cursor open(long from, int count) {
      return RowSource.cursor(
          count,
          (index, row) -> Arrays.setAll(row, place -> block.symbol((int) (from + index), place)));
    }
  }
}

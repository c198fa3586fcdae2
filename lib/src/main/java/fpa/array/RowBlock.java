package fpa.array;

import fpa.core.Internal;
import java.io.Serializable;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;

/** Rows packed into 64-bit words, at 1, 2, 4, 8 or 16 bits a symbol. */
@Internal
public final class RowBlock implements Serializable {
  private final int n;
  private final int symbols;
  private final int bits;
  private final int wordsPerRow;

  /** The top bit of every symbol in a word. */
  private final long topBits;

  private long[] words;
  private int rows;

  public RowBlock(int n, int symbols) {
    this(n, symbols, new long[0]);
  }

  /** The block whose {@link #words()} are given. */
  public RowBlock(int n, int symbols, long[] words) {
    this.n = n;
    this.symbols = symbols;
    this.bits = bitsFor(symbols);
    this.wordsPerRow = (n * bits + 63) / 64;
    this.topBits = Long.divideUnsigned(-1L, (1L << bits) - 1) << (bits - 1);
    this.words = words;
    this.rows = words.length / wordsPerRow;
  }

  private static int bitsFor(int symbols) {
    int bits = 1;
    while (symbols > 1 << bits) {
      bits *= 2;
    }
    return bits;
  }

  /** Appends a row of symbols 0…m − 1. */
  public void add(int[] row) {
    int at = rows++ * wordsPerRow;
    if (at + wordsPerRow > words.length) {
      words = Arrays.copyOf(words, 2 * at + wordsPerRow);
    }
    for (int place = 0; place < n; at++) {
      long word = 0;
      for (int shift = 0; shift < 64 && place < n; shift += bits) {
        word |= (long) row[place++] << shift;
      }
      words[at] = word;
    }
  }

  /** The most rows of length n to compare at once, which keeps the kernel's tables to 64 MiB. */
  public static int scanRows(int n) {
    return Math.min(1 << 17, (1 << 24) / n);
  }

  /** Up to so many rows, from the given one. */
  public RowBlock slice(int from, int count) {
    return count >= rows
        ? this
        : new RowBlock(
            n,
            symbols,
            Arrays.copyOfRange(
                words, from * wordsPerRow, Math.min(rows, from + count) * wordsPerRow));
  }

  /** The rows at indices[from…to − 1]. */
  public RowBlock select(int[] indices, int from, int to) {
    long[] selected = new long[(to - from) * wordsPerRow];
    for (int i = from; i < to; i++) {
      System.arraycopy(
          words, indices[i] * wordsPerRow, selected, (i - from) * wordsPerRow, wordsPerRow);
    }
    return new RowBlock(n, symbols, selected);
  }

  /** One or more blocks of the same length and alphabet, one after another. */
  public static RowBlock joined(List<RowBlock> blocks) {
    LongBuffer all =
        LongBuffer.allocate(
            blocks.stream().mapToInt(block -> block.words().length).reduce(0, Math::addExact));
    blocks.forEach(block -> all.put(block.words()));
    return new RowBlock(blocks.get(0).n, blocks.get(0).symbols, all.array());
  }

  /** Gives up spare room. */
  public void trim() {
    if (words.length != rows * wordsPerRow) {
      words = Arrays.copyOf(words, rows * wordsPerRow);
    }
  }

  public long[] words() {
    trim();
    return words;
  }

  public int n() {
    return n;
  }

  public int symbols() {
    return symbols;
  }

  public int rows() {
    return rows;
  }

  public int bits() {
    return bits;
  }

  public int wordsPerRow() {
    return wordsPerRow;
  }

  /** The index-th run of {@code width} bits of a row; the width is a power of two. */
  public int field(int row, int index, int width) {
    int bit = index * width;
    return (int) (words[row * wordsPerRow + (bit >>> 6)] >>> bit) & ((1 << width) - 1);
  }

  public int symbol(int row, int place) {
    return field(row, place, bits);
  }

  /** The Hamming distance to a row of a block of the same length and alphabet. */
  public int distance(int row, RowBlock other, int otherRow) {
    int distance = 0;
    for (int w = 0; w < wordsPerRow; w++) {
      long differ = words[row * wordsPerRow + w] ^ other.words[otherRow * wordsPerRow + w];
      // Adding ones below the top bit carries into it exactly when a lower bit is set.
      distance += Long.bitCount((((differ & ~topBits) + ~topBits) | differ) & topBits);
    }
    return distance;
  }
}

package fpa.group;

import fpa.core.Internal;

/**
 * A map of packed words that acts on each place alone, by a table for every byte or so of a word.
 */
@Internal
public final class WordMap {
  /** What a symbol at a place adds to the image. */
  public interface Entries {
    long image(int place, int symbol);
  }

  private final int chunkBits;
  private final long[] table;

  /** For words of one long. */
  public WordMap(WordPacking words, Entries entries) {
    int n = words.composition().n();
    int perChunk = words.bits() == 3 ? 3 : 8 / words.bits();
    chunkBits = perChunk * words.bits();
    table = new long[((n + perChunk - 1) / perChunk) << chunkBits];
    for (int field = 0; field < n; field++) {
      int start = (field / perChunk) << chunkBits;
      int filled = 1 << (field % perChunk * words.bits());
      // Symbol 0 goes last, since the others are built on its entries.
      for (int symbol = words.composition().symbols() - 1; symbol >= 0; symbol--) {
        long image = entries.image(n - 1 - field, symbol);
        for (int lower = 0; lower < filled; lower++) {
          table[start + symbol * filled + lower] = table[start + lower] | image;
        }
      }
    }
  }

  public long apply(long word) {
    long image = 0;
    int size = 1 << chunkBits;
    for (int at = 0; at < table.length; at += size, word >>>= chunkBits) {
      image |= table[at + ((int) word & (size - 1))];
    }
    return image;
  }
}

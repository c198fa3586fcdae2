package fpa.group;

import fpa.core.Internal;
import java.util.List;

/**
 * Symmetries acting on packed words: (π, σ) takes x to the word that holds σ(x_i) at π(i). Each has
 * a table of the images of every byte or so of a word.
 */
@Internal
public final class Action {
  private final int generators;
  private final int chunkBits;
  private final int chunks;
  private final long[] table;

  public Action(WordPacking words, List<int[]> symmetries) {
    int n = words.shape().n();
    int perChunk = words.bits() == 3 ? 3 : 8 / words.bits();
    generators = symmetries.size();
    chunkBits = perChunk * words.bits();
    chunks = (n + perChunk - 1) / perChunk;
    table = new long[(generators * chunks) << chunkBits];
    for (int index = 0; index < generators; index++) {
      int[] symmetry = symmetries.get(index);
      for (int field = 0; field < n; field++) {
        int start = (index * chunks + field / perChunk) << chunkBits;
        int filled = 1 << (field % perChunk * words.bits());
        // Symbol 0 goes last, since the others are built on its entries.
        for (int symbol = words.shape().symbols() - 1; symbol >= 0; symbol--) {
          long image = words.at(symmetry[n - 1 - field], symmetry[n + symbol] - n);
          for (int lower = 0; lower < filled; lower++) {
            table[start + symbol * filled + lower] = table[start + lower] | image;
          }
        }
      }
    }
  }

  public long apply(int generator, long word) {
    long image = 0;
    int size = 1 << chunkBits;
    for (int at = generator * chunks * size, end = at + chunks * size;
        at < end;
        at += size, word >>>= chunkBits) {
      image |= table[at + ((int) word & (size - 1))];
    }
    return image;
  }

  /** Adds the orbit of a word that the set lacks, unless the set would outgrow the limit. */
  public boolean addOrbit(long word, WordSet set, int limit) {
    int from = set.size();
    set.add(word);
    for (int index = from; index < set.size() && set.size() <= limit; index++) {
      for (int generator = 0; generator < generators; generator++) {
        set.add(apply(generator, set.get(index)));
      }
    }
    return set.size() <= limit;
  }
}

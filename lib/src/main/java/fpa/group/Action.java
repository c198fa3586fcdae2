package fpa.group;

import fpa.core.Internal;
import java.util.Arrays;
import java.util.List;

/**
 * Symmetries acting on packed words: (π, σ) takes x to the word that holds σ(x_i) at π(i). Where a
 * word is one long, each has a table of the images of every byte or so of it.
 */
@Internal
public final class Action {
  private final WordPacking words;
  private final List<int[]> symmetries;
  private final int generators;
  private final int chunkBits;
  private final int chunks;
  private final long[] table;

  public Action(WordPacking words, List<int[]> symmetries) {
    int n = words.shape().n();
    this.words = words;
    this.symmetries = symmetries;
    int perChunk = words.bits() == 3 ? 3 : 8 / words.bits();
    generators = symmetries.size();
    chunkBits = perChunk * words.bits();
    chunks = (n + perChunk - 1) / perChunk;
    table = new long[words.width() > 1 ? 0 : (generators * chunks) << chunkBits];
    for (int index = 0; index < generators && words.width() == 1; index++) {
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

  private void apply(int generator, long[] from, int at, long[] image) {
    if (image.length == 1) {
      image[0] = apply(generator, from[at]);
      return;
    }
    int n = words.shape().n();
    int[] symmetry = symmetries.get(generator);
    Arrays.fill(image, 0);
    for (int place = 0; place < n; place++) {
      words.toggle(image, 0, symmetry[place], symmetry[n + words.symbol(from, at, place)] - n);
    }
  }

  /** Adds the orbit of a word that the set lacks, unless the set would outgrow the limit. */
  public boolean addOrbit(long[] word, int at, WordSet set, int limit) {
    int from = set.size();
    set.add(word, at);
    long[] image = new long[words.width()];
    for (int index = from; index < set.size() && set.size() <= limit; index++) {
      for (int generator = 0; generator < generators; generator++) {
        apply(generator, set.storage(), index * image.length, image);
        set.add(image, 0);
      }
    }
    return set.size() <= limit;
  }
}

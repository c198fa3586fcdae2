package fpa.group;

import fpa.core.Internal;
import java.util.Arrays;
import java.util.List;

/** Symmetries acting on packed words: (π, σ) takes x to the word that holds σ(x_i) at π(i). */
@Internal
public final class Action {
  private final WordPacking words;
  private final List<int[]> symmetries;
  private final int generators;
  private final WordMap[] maps;

  public Action(WordPacking words, List<int[]> symmetries) {
    int n = words.composition().n();
    this.words = words;
    this.symmetries = symmetries;
    generators = symmetries.size();
    maps = new WordMap[words.width() > 1 ? 0 : generators];
    for (int index = 0; index < maps.length; index++) {
      int[] symmetry = symmetries.get(index);
      maps[index] =
          new WordMap(
              words, (place, symbol) -> words.at(symmetry[place], symmetry[n + symbol] - n));
    }
  }

  /** For words of one long. */
  public long apply(int generator, long word) {
    return maps[generator].apply(word);
  }

  private void apply(int generator, long[] from, int at, long[] image) {
    if (image.length == 1) {
      image[0] = apply(generator, from[at]);
      return;
    }
    int n = words.composition().n();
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

package fpa.search.orbit;

import fpa.group.WordSet;
import java.util.Arrays;

/** Orbits whose own distance is large enough, each as its representative and its size. */
final class OrbitPool {
  private final WordSet representatives = new WordSet();
  private int[] sizes = new int[16];

  /** Returns whether the orbit is new. */
  boolean add(long representative, int size) {
    int index = representatives.size();
    if (!representatives.add(representative)) {
      return false;
    }
    if (index == sizes.length) {
      sizes = Arrays.copyOf(sizes, 2 * index);
    }
    sizes[index] = size;
    return true;
  }

  int count() {
    return representatives.size();
  }

  long representative(int orbit) {
    return representatives.get(orbit);
  }

  int size(int orbit) {
    return sizes[orbit];
  }
}

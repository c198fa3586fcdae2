package fpa.search.orbit;

import fpa.group.WordSet;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Orbits whose own distance is large enough, each as its representative and its size. */
final class OrbitPool {
  private final WordSet representatives;
  private final int width;
  private int[] sizes = new int[16];

  OrbitPool(int width) {
    this.width = width;
    this.representatives = new WordSet(width);
  }

  /** Returns whether the orbit is new. */
  boolean add(long[] representative, int at, int size) {
    int index = representatives.size();
    if (!representatives.add(representative, at)) {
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

  /** The representatives in order, with spare room after them. */
  long[] representatives() {
    return representatives.storage();
  }

  /** The pool of some of its orbits. */
  OrbitPool select(int[] first, int[] second) {
    OrbitPool selected = new OrbitPool(width);
    IntStream.concat(Arrays.stream(first), Arrays.stream(second))
        .forEach(orbit -> selected.add(representatives(), orbit * width, size(orbit)));
    return selected;
  }

  int size(int orbit) {
    return sizes[orbit];
  }
}

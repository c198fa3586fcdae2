package fpa.group;

import java.util.Arrays;

/** The walk for words of any width. It reads the group's list of elements, and packs few images. */
final class PointWalk extends OrbitWalk {
  private final WordPacking words;
  private final int n;
  private final int degree;
  private final int order;
  private final byte[] elements;

  /** The word, with each symbol as the point that stands for it. */
  private final byte[] points;

  private final byte[] image;
  private final byte[] smallest;

  PointWalk(WordPacking words, Group group) {
    super(words);
    this.words = words;
    n = words.composition().n();
    degree = group.degree();
    order = group.order();
    elements = group.images();
    points = new byte[n];
    image = new byte[n];
    smallest = new byte[n];
  }

  private void load(long[] word, int at) {
    for (int place = 0; place < n; place++) {
      points[place] = (byte) (n + words.symbol(word, at, place));
    }
  }

  /** The representative is the least of the words y with y_i = σ(x_j) for π(j) = i. */
  @Override
  public int size(long[] word, int at, int d, boolean onlyLeast) {
    load(word, at);
    int fixing = 1;
    for (int start = degree; start < order * degree; start += degree) {
      int differing = 0;
      for (int place = 0; place < n; place++) {
        differing += -(points[elements[start + place]] ^ elements[start + points[place]]) >>> 31;
      }
      if (differing == 0) {
        fixing++;
      } else if (differing < d) {
        ticks += (long) n * (1 + start / degree);
        return 0;
      }
    }
    System.arraycopy(points, 0, smallest, 0, n);
    for (int start = degree; start < order * degree; start += degree) {
      for (int place = 0; place < n; place++) {
        image[elements[start + place]] = elements[start + points[place]];
      }
      if (Arrays.compare(image, smallest) < 0) {
        System.arraycopy(image, 0, smallest, 0, n);
      }
    }
    Arrays.fill(least, 0);
    for (int place = 0; place < n; place++) {
      words.toggle(least, 0, place, smallest[place] - n);
    }
    ticks += 2L * n * order;
    return order / fixing;
  }

  @Override
  public long[] orbit(long[] word, int at) {
    load(word, at);
    int width = words.width();
    long[] images = new long[order * width];
    boolean repeats = false;
    for (int element = 0, start = 0; element < order; element++, start += degree) {
      for (int place = 0; place < n; place++) {
        words.toggle(
            images, element * width, elements[start + place], elements[start + points[place]] - n);
      }
      repeats |= element > 0 && words.distance(images, 0, images, element * width) == 0;
    }
    ticks += 2L * n * order;
    return repeats ? WordSet.of(images, width).toArray() : images;
  }
}

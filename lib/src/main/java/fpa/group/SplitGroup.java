package fpa.group;

import fpa.array.Composition;
import fpa.core.InputException;
import fpa.core.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A group of symmetries that is too large to list, as two lists of about the square root of its
 * order. The inner list is the subgroup H that fixes the first few points. Every element is one of
 * the outer list followed by one of H, and also one of H followed by the inverse of an outer one.
 */
@Internal
public final class SplitGroup {
  /** The lists then have at most 2^20 elements. */
  public static final long MAX_ORDER = 1L << 34;

  private final WordPacking words;
  private final int n;
  private final int degree;

  /**
   * The points before those of H's chain that have several images. An outer element is known by
   * what it takes to them.
   */
  private final int[] base;

  private @Nullable WordSet origins;
  private final byte[] outer;
  private final byte[] inner;

  /** The inverses of the outer elements. */
  private final byte[] leaders;

  /** The order may not pass {@link #MAX_ORDER}. */
  public SplitGroup(WordPacking words, StabilizerChain chain) {
    this(words, chain, evenSplit(chain));
  }

  /** With the subgroup that fixes so many points as H. */
  public SplitGroup(WordPacking words, StabilizerChain chain, int points) {
    this.words = words;
    n = words.composition().n();
    degree = n + words.composition().symbols();
    base = IntStream.range(0, points).filter(point -> chain.size(point) > 1).toArray();
    inner = products(chain, points, degree);
    leaders = products(chain, 0, points);
    outer = new byte[leaders.length];
    for (int at = 0; at < leaders.length; at += degree) {
      for (int point = 0; point < degree; point++) {
        outer[at + leaders[at + point]] = (byte) point;
      }
    }
  }

  /** Stored arrays take the order of their rows from this choice. */
  private static int evenSplit(StabilizerChain chain) {
    long order = chain.order().longValueExact();
    int points = 0;
    for (long index = 1; index * chain.size(points) < order / index; points++) {
      index *= chain.size(points);
    }
    return points;
  }

  /** Refuses a group past the limit. */
  public static SplitGroup of(WordPacking words, List<int[]> generators) {
    return new SplitGroup(words, chain(words.composition(), generators));
  }

  public static StabilizerChain chain(Composition composition, List<int[]> generators) {
    return StabilizerChain.upTo(composition.n() + composition.symbols(), generators, MAX_ORDER)
        .orElseThrow(
            () ->
                new InputException("the generators give a group past the limit of 2^34 elements"));
  }

  /**
   * Each product of a leader for each of the points to − 1 down to from, with the identity first. A
   * leader that fixes its point is the identity, and none takes its point to an earlier one.
   */
  private byte[] products(StabilizerChain chain, int from, int to) {
    byte[] list = new byte[degree];
    for (int point = 0; point < degree; point++) {
      list[point] = (byte) point;
    }
    for (int level = to - 1; level >= from; level--) {
      if (chain.size(level) > 1) {
        List<int[]> leaders = chain.transversal(level);
        byte[] longer = new byte[list.length * leaders.size()];
        for (int at = 0, end = 0; at < list.length; at += degree) {
          for (int[] leader : leaders) {
            for (int point = 0; point < degree; point++) {
              longer[end++] = (byte) leader[list[at + point]];
            }
          }
        }
        list = longer;
      }
    }
    return list;
  }

  public WordPacking words() {
    return words;
  }

  public int outerCount() {
    return outer.length / degree;
  }

  public int innerCount() {
    return inner.length / degree;
  }

  public long order() {
    return (long) outerCount() * innerCount();
  }

  /** Packs the points that an outer element takes to the base, after moving them by a symmetry. */
  private long[] origin(int index, int[] symmetry, long[] packed) {
    Arrays.fill(packed, 0);
    for (int i = 0; i < base.length; i++) {
      packed[i / 8] = packed[i / 8] << 7 | symmetry[leaders[index * degree + base[i]]];
    }
    return packed;
  }

  private WordSet origins() {
    WordSet known = origins;
    if (known == null) {
      long[] packed = new long[originWidth()];
      known = new WordSet(packed.length);
      int[] identity = Permutations.identity(degree);
      for (int index = 0; index < outerCount(); index++) {
        known.add(origin(index, identity, packed), 0);
      }
      origins = known;
    }
    return known;
  }

  private int originWidth() {
    return base.length / 8 + 1;
  }

  /** The outer elements by their origins, an order that depends on the group alone. */
  int[] outersInOrder() {
    long[] all = origins().storage();
    int width = originWidth();
    return IntStream.range(0, outerCount())
        .boxed()
        .sorted(
            (a, b) ->
                Arrays.compare(all, a * width, (a + 1) * width, all, b * width, (b + 1) * width))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The first outer element of each class, and the elements in it. */
  record Classes(int[] firsts, int[] sizes) {}

  /** One outer element for each orbit of H within the orbit of a word that these symmetries fix. */
  public int[] outerClasses(List<int[]> fixing) {
    return classes(fixing, Permutations.identity(outerCount())).firsts();
  }

  /** If s fixes a word, then an outer element and s followed by it give the same image. */
  Classes classes(List<int[]> fixing, int[] order) {
    long[] packed = new long[originWidth()];
    int[] sizes = new int[outerCount()];
    boolean[] seen = new boolean[outerCount()];
    int[] queue = new int[outerCount()];
    int[] firsts = new int[outerCount()];
    int count = 0;
    for (int first : order) {
      if (!seen[first]) {

        seen[first] = true;
        queue[0] = first;
        int tail = 1;
        for (int head = 0; head < tail; head++) {
          for (int[] symmetry : fixing) {
            int other = origins().indexOf(origin(queue[head], symmetry, packed), 0);
            if (!seen[other]) {
              seen[other] = true;
              queue[tail++] = other;
            }
          }
        }
        firsts[count] = first;
        sizes[count++] = tail;
      }
    }
    return new Classes(Arrays.copyOf(firsts, count), Arrays.copyOf(sizes, count));
  }

  public int[] outer(int index) {
    return element(outer, index);
  }

  public void outerImage(int index, int[] row, int[] image) {
    apply(outer, index * degree, row, image);
  }

  public void innerImage(int index, int[] row, int[] image) {
    apply(inner, index * degree, row, image);
  }

  /**
   * The same for a word with a mask of symbols at each place. Bits past the symbols are dropped.
   */
  void innerImage(int index, long[] masks, long[] image) {
    int at = index * degree;
    for (int place = 0; place < n; place++) {
      long moved = 0;
      for (long rest = masks[place] & -1L >>> (n - degree); rest != 0; rest &= rest - 1) {
        moved |= 1L << (inner[at + n + Long.numberOfTrailingZeros(rest)] - n);
      }
      image[inner[at + place]] = moved;
    }
  }

  private void apply(byte[] list, int at, int[] row, int[] image) {
    for (int place = 0; place < n; place++) {
      image[list[at + place]] = list[at + n + row[place]] - n;
    }
  }

  /** The images of a word under H, in the order of the inner list. */
  long[] innerImages(int[] row) {
    int[] image = new int[n];
    long[] images = new long[innerCount() * words.width()];
    for (int index = 0; index < innerCount(); index++) {
      innerImage(index, row, image);
      words.pack(image, images, index * words.width());
    }
    return images;
  }

  /** The symmetries that fix a word, and the size of its orbit. */
  public record Stabilizer(List<int[]> generators, long orbitSize) {}

  /** An element fixes the word if an outer image of it is also an inner one. */
  public Stabilizer stabilizer(int[] row) {
    int width = words.width();
    long[] images = innerImages(row);
    WordSet near = new WordSet(width);
    int[] reachedBy = new int[innerCount()];
    List<int[]> generators = new ArrayList<>();
    StabilizerChain fixing = StabilizerChain.trivial(degree);
    Consumer<int[]> found =
        element -> {
          if (fixing.add(element)) {
            generators.add(element);
          }
        };
    for (int index = 0; index < innerCount(); index++) {
      if (near.add(images, index * width)) {
        reachedBy[near.size() - 1] = index;
      } else if (near.indexOf(images, index * width) == 0) {
        found.accept(element(inner, index));
      }
    }
    int[] image = new int[n];
    long[] packed = new long[width];
    for (int index = 1; index < outerCount(); index++) {
      outerImage(index, row, image);
      words.pack(image, packed, 0);
      int met = near.indexOf(packed, 0);
      if (met >= 0) {
        found.accept(Permutations.product(element(inner, reachedBy[met]), element(leaders, index)));
      }
    }
    return new Stabilizer(generators, order() / fixing.order().longValueExact());
  }

  private int[] element(byte[] list, int index) {
    return Permutations.of(degree, point -> list[index * degree + point]);
  }
}

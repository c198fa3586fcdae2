package fpa.polynomial;

import fpa.core.Counting;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The prefixes to search, numbered: the coefficients from the top down to {@code lowest}, up to
 * symmetry. Going down a chain of stabilizers, each coefficient takes one value from each orbit of
 * the group that fixes the higher ones. Where the chain ends, the rest are free.
 */
final class Prefixes implements Serializable {
  /** A stabilizer is followed only while it bears on this share of the work. */
  private static final double SHARE = 1.0 / 512;

  /**
   * Consecutive prefixes that share their coefficients from {@code fixedFrom} up.
   *
   * @param weight the size of the orbit of that head
   */
  record Family(long start, int[] head, int fixedFrom, int weight) implements Serializable {}

  private final Space space;
  private final int lowest;
  private final List<Family> families = new ArrayList<>();
  private long size;

  Prefixes(Space space, int lowest) {
    this.space = space;
    this.lowest = lowest;
    int[] head = new int[space.degree() + 1];
    head[space.degree()] = 1;
    if (!space.hermite().excludesAll()) {
      descend(head, space.top(), IntStream.range(0, space.symmetries().order()).toArray());
    }
  }

  private void descend(int[] head, int index, int[] stabilizer) {
    Symmetries group = space.symmetries();
    double below = space.choices(lowest, index);
    if (index < lowest || stabilizer.length == 1 || below < SHARE * space.prefixes(lowest)) {
      families.add(
          new Family(size, head, Math.max(index + 1, 1), group.order() / stabilizer.length));
      size = Math.addExact(size, below(index + 1));
      return;
    }
    BitSet open = new BitSet();
    if (space.hermite().fixes(index)) {
      open.set(space.hermite().solve(head));
    } else {
      open.set(0, space.field().order());
    }
    for (int value = open.nextSetBit(0); value >= 0; value = open.nextSetBit(value)) {
      int[] longer = head.clone();
      longer[index] = value;
      IntStream.Builder fixing = IntStream.builder();
      for (int element : stabilizer) {
        int image = group.apply(element, longer, index)[index];
        open.clear(image);
        if (image == value) {
          fixing.add(element);
        }
      }
      descend(longer, index - 1, fixing.build().toArray());
    }
  }

  long size() {
    return size;
  }

  int lowest() {
    return lowest;
  }

  /** How many consecutive prefixes of a family share their coefficients from this one up. */
  long below(int index) {
    return Counting.saturatedPower(space.field().order(), space.free(lowest, index - 1));
  }

  /** The number of the prefix of a polynomial in this family. */
  long number(Family family, int[] f) {
    long digits = 0;
    for (int index = family.fixedFrom() - 1; index >= lowest; index--) {
      if (!space.hermite().fixes(index)) {
        digits = digits * space.field().order() + f[index];
      }
    }
    return family.start() + digits;
  }

  Family family(long number) {
    int low = 0;
    for (int high = families.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (families.get(middle).start() <= number) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return families.get(low);
  }

  /** The polynomial with this prefix and zeros below it. */
  int[] get(long number) {
    Family family = family(number);
    int[] f = family.head().clone();
    long digits = number - family.start();
    int fixed = -1;
    for (int index = lowest; index < family.fixedFrom(); index++) {
      if (space.hermite().fixes(index)) {
        fixed = index;
      } else {
        f[index] = (int) (digits % space.field().order());
        digits /= space.field().order();
      }
    }
    if (fixed >= 0) {
      f[fixed] = space.hermite().solve(f);
    }
    return f;
  }
}

package fpa.design.block;

import fpa.array.Composition;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Lazy;
import fpa.group.Permutations;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Blocks of k among the points 0…v − 1, with any t points in at most one. They are listed only when
 * they are wanted.
 */
@Internal
public record BlockPacking(int t, int k, int points, long count, Lazy<int[][]> blocks)
    implements Serializable {
  public static final int MAX_BLOCKS = 1 << 22;

  /** Blocks in any order, which are put in lexicographic order. */
  static BlockPacking sorted(
      int t, int k, int points, long count, Lazy.Maker<Collection<int[]>> blocks) {
    InputException.inRange("the number of blocks", count, 1, MAX_BLOCKS);
    return new BlockPacking(
        t,
        k,
        points,
        count,
        new Lazy<>(
            () -> {
              int[][] all = blocks.get().toArray(int[][]::new);
              if (all.length != count) {
                throw new IllegalStateException(
                    "a design has " + all.length + " blocks, and not " + count);
              }
              Arrays.stream(all).forEach(Arrays::sort);
              Arrays.sort(all, Arrays::compare);
              return all;
            }));
  }

  /** The blocks of a Steiner system S(t,k,v), which cover every t points. */
  static long steinerCount(int t, int k, long v) {
    int points = InputException.inRange("the number of points", v, k, Composition.MAX_LENGTH);
    return Counting.saturated(Counting.binomials(points, t)[t].divide(Counting.binomials(k, t)[t]));
  }

  static BlockPacking steiner(int t, int k, long v, Lazy.Maker<Collection<int[]>> blocks) {
    return sorted(t, k, (int) v, steinerCount(t, k, v), blocks);
  }

  /** The images of a block under the group of some generators. */
  static Collection<int[]> orbit(int[] block, List<int[]> generators) {
    SortedSet<int[]> orbit = new TreeSet<>(Arrays::compare);
    for (Deque<int[]> open = new ArrayDeque<>(List.of(block)); !open.isEmpty(); ) {
      int[] next = open.removeLast();
      Arrays.sort(next);
      if (orbit.add(next)) {
        generators.forEach(generator -> open.add(Permutations.product(next, generator)));
      }
    }
    return orbit;
  }
}

package fpa.design.block;

import fpa.array.Composition;
import fpa.core.InputException;
import fpa.core.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** The largest packings by triples and by quadruples, which are codes of distance 4. */
@Internal
public final class SmallBlocks {
  private SmallBlocks() {}

  /**
   * ⌊n⌊(n − 1)/2⌋/3⌋ triples, or one fewer for n ≡ 5 modulo 6 (Schönheim). An even n is the next
   * less a point.
   */
  public static BlockPacking triples(int n) {
    InputException.inRange("n", n, 4, Composition.MAX_LENGTH);
    return BlockPacking.sorted(
        2,
        3,
        n,
        (long) n * ((n - 1) / 2) / 3 - (n % 6 == 5 ? 1 : 0),
        () ->
            oddTriples(n | 1).stream()
                .filter(block -> Arrays.stream(block).allMatch(point -> point < n))
                .toList());
  }

  /**
   * Three copies of a commutative quasigroup, and up to two more points: the constructions of Bose,
   * of Skolem, and of Lindner and Rodger. Point 3x + i is x in copy i.
   */
  private static List<int[]> oddTriples(int n) {
    int order = n / 3;
    int half = (order + 1) / 2;
    int extra = n % 3;
    // With two more points, the last copy leads on to the first one step round.
    IntBinaryOperator above =
        (x, i) -> i < 2 ? 3 * x + i + 1 : 3 * (extra == 2 && x > 0 ? x % (order - 1) + 1 : x);
    List<int[]> blocks = new ArrayList<>();
    for (int x = 0; x < order; x++) {
      if (extra == 0 || (extra == 1 && x < half) || x == 0) {
        blocks.add(new int[] {3 * x, 3 * x + 1, 3 * x + 2});
      }
      for (int i = 0; i < 3; i++) {
        if (extra == 1 && x < half) {
          blocks.add(new int[] {n - 1, 3 * (half + x) + i, above.applyAsInt(x, i)});
        }
        if (extra == 2 && x > 0) {
          blocks.add(new int[] {n - 1 - (x + i) % 2, 3 * x + i, above.applyAsInt(x, i)});
        }
        for (int y = 0; y < x; y++) {
          int sum = (x + y) % order;
          blocks.add(
              new int[] {3 * x + i, 3 * y + i, above.applyAsInt(sum / 2 + sum % 2 * half, i)});
        }
      }
    }
    if (extra == 2) {
      blocks.add(new int[] {0, n - 2, n - 1});
    }
    return blocks;
  }

  /**
   * Whether doubling, or Hanani's step from v to 3v − 2, reaches n from 2 or 6 within the limit.
   */
  public static boolean hasQuadruples(int n) {
    return n == 2
        || n == 6
        || (n > 2
            && quadrupleCount(n) <= BlockPacking.MAX_BLOCKS
            && (isDoubled(n)
                || (n % 6 == 4 && (n + 2) / 3 % 6 != 0 && hasQuadruples((n + 2) / 3))));
  }

  private static boolean isDoubled(int n) {
    return n % 4 == 0 && hasQuadruples(n / 2);
  }

  /** A Steiner system, unless 6 divides n. Either meets Johnson's bound. */
  private static long quadrupleCount(long n) {
    return n * (n * n - 3 * n + (n % 6 == 0 ? -6 : 2)) / 24;
  }

  public static BlockPacking quadruples(int n) {
    InputException.inRange("n", n, 6, Composition.MAX_LENGTH);
    if (!hasQuadruples(n)) {
      throw new InputException(
          "there is no construction here for n = "
              + n
              + ": it must come from 2 or 6 by steps to 2v and 3v - 2, and give at most 2^22"
              + " blocks");
    }
    return BlockPacking.sorted(3, 4, n, quadrupleCount(n), () -> listQuadruples(n));
  }

  private static List<int[]> listQuadruples(int n) {
    return n == 2
        ? List.of()
        : n == 6
            ? List.of(new int[] {0, 1, 2, 3}, new int[] {0, 1, 4, 5}, new int[] {2, 3, 4, 5})
            : isDoubled(n) ? doubled(n / 2) : tripled((n + 2) / 3);
  }

  /** A packing on each half, and a pair from each half in the same perfect matching. */
  private static List<int[]> doubled(int v) {
    List<int[]> blocks = new ArrayList<>();
    for (int[] block : listQuadruples(v)) {
      blocks.add(block);
      blocks.add(Arrays.stream(block).map(point -> point + v).toArray());
    }
    for (int matching = 0; matching < v - 1; matching++) {
      for (int a = 0; a < v / 2; a++) {
        for (int b = 0; b < v / 2; b++) {
          blocks.add(
              new int[] {
                (matching + a) % (v - 1),
                partner(v, matching, a),
                v + (matching + b) % (v - 1),
                v + partner(v, matching, b)
              });
        }
      }
    }
    return blocks;
  }

  private static int partner(int v, int matching, int pair) {
    return pair == 0 ? v - 1 : Math.floorMod(matching - pair, v - 1);
  }

  /**
   * Every point but the last becomes three. The blocks through the last become copies of S(3,4,10).
   */
  private static List<int[]> tripled(int v) {
    List<int[]> blocks = new ArrayList<>();
    int last = 3 * (v - 1);
    for (int x = 0; x < v - 1; x++) {
      blocks.add(new int[] {3 * x, 3 * x + 1, 3 * x + 2, last});
    }
    for (int[] block : listQuadruples(v)) {
      int[] at = Arrays.stream(block).sorted().map(point -> 3 * point).toArray();
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          for (int k = 0; k < 3; k++) {
            int rest = (6 - i - j - k) % 3;
            if (at[3] < last || rest == 0) {
              blocks.add(new int[] {at[0] + i, at[1] + j, at[2] + k, at[3] + rest});
            }
          }
          if (at[3] == last) {
            int a = at[j];
            int b = at[(j + 1) % 3];
            int c = at[(j + 2) % 3];
            blocks.add(new int[] {a + i, b + i, c + (i + 1) % 3, c + (i + 2) % 3});
            blocks.add(new int[] {a + i, b + i, a + (i + 1) % 3, b + (i + 1) % 3});
          }
        }
      }
    }
    return blocks;
  }
}

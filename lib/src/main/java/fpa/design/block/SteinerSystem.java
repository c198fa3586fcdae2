package fpa.design.block;

import fpa.array.UserMatrix;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Lazy;
import fpa.design.BlockCodes;
import fpa.design.Incidence;
import fpa.field.Field;
import fpa.group.Permutations;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A Steiner system S(t,k,v): every t of the points 0…v − 1 lie in exactly one block. */
@Internal
public final class SteinerSystem {
  private SteinerSystem() {}

  /** S(3,4,8), or one of Witt's systems on 11, 12, 22, 23 or 24 points. */
  public static BlockPacking of(int v) {
    return switch (v) {
      case 8, 12 ->
          new BlockPacking(
              v / 2 - 1,
              v / 2,
              v,
              BlockPacking.steinerCount(v / 2 - 1, v / 2, v),
              new Lazy<>(() -> squares(v - 1)));
      case 24 -> BlockPacking.steiner(5, 8, v, SteinerSystem::octads);
      case 11, 22, 23 -> derived(of(v + 1));
      default ->
          throw new InputException(
              "there is no construction here of a Steiner system on "
                  + v
                  + " points: n is 8, 11, 12, 22, 23 or 24, or give your own blocks");
    };
  }

  /** The orbit under PSL(2,p) of ∞ and the nonzero squares, in the order of their bits. */
  private static int[][] squares(int p) {
    Field field = Field.of(p);
    return BlockPacking.orbit(
            IntStream.rangeClosed(0, p / 2).map(x -> x == 0 ? p : x * x % p).toArray(),
            List.of(
                Permutations.of(p + 1, x -> x == p ? p : (x + 1) % p),
                Permutations.of(
                    p + 1, x -> x == p ? 0 : x == 0 ? p : field.negate(field.inverse(x)))))
        .stream()
        .sorted(Comparator.comparingInt(block -> Arrays.stream(block).map(x -> 1 << x).sum()))
        .toArray(int[][]::new);
  }

  private static List<int[]> octads() {
    return Arrays.stream(BlockCodes.golay(2).rows())
        .map(word -> IntStream.range(0, word.length).filter(x -> word[x] == 1).toArray())
        .filter(block -> block.length == 8)
        .toList();
  }

  /** The blocks through the last point, without it. */
  private static BlockPacking derived(BlockPacking system) {
    int k = system.k() - 1;
    int v = system.points() - 1;
    return BlockPacking.steiner(
        system.t() - 1,
        k,
        v,
        () ->
            Arrays.stream(system.blocks().get())
                .filter(block -> block[k] == v)
                .map(block -> Arrays.copyOf(block, k))
                .toList());
  }

  /** Checks a table with a block of points on each row. */
  public static BlockPacking checked(UserMatrix table, int t) {
    int k = table.width();
    InputException.inRange("t", t, 1, k);
    String what = "a Steiner system with t = " + t;
    Incidence blocks = new Incidence(table, what);
    for (int j = 0; j < table.height(); j++) {
      for (int i = 0; i < j; i++) {
        if (blocks.common(i, j) >= t) {
          throw table.isNot(
              what,
              "blocks "
                  + (i + 1)
                  + " and "
                  + (j + 1)
                  + " share "
                  + blocks.common(i, j)
                  + " points");
        }
      }
    }
    // No t-set is covered twice, so counting shows that each is covered.
    if (!Counting.binomials(k, t)[t]
        .multiply(BigInteger.valueOf(table.height()))
        .equals(Counting.binomials(blocks.points(), t)[t])) {
      throw table.isNot(
          what, "its " + table.height() + " blocks leave some " + t + " points uncovered");
    }
    int[][] rows = table.relabelled().rows();
    return new BlockPacking(t, k, blocks.points(), rows.length, new Lazy<>(() -> rows));
  }
}

package fpa.code;

import fpa.distance.kernel.LaneCounter;
import fpa.distance.kernel.SymbolTiles;
import fpa.field.Field;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;

/**
 * A seeded search for a check of a code that has no zero entry. Recipes take their rows from the
 * one that it finds, so it may never change, and is the same on every processor.
 */
final class FullCheck {
  private static final int STEPS = 1 << 17;
  private static final int HALVES = 1 << 14;

  /** Past this many symbols a zero is rare, and the walk is enough. */
  private static final int MAX_ORDER_FOR_HALVES = 9;

  private final Field field;
  private final int n;
  private final int[][] checks;

  /** For each check, the place where no other has an entry. */
  private final int[] own;

  private final Random random = new Random(1);

  private FullCheck(Echelon code) {
    field = code.field();
    n = code.length();
    checks = code.dual();
    own = code.others();
  }

  static Optional<int[]> of(Echelon code) {
    FullCheck search = new FullCheck(code);
    return search.byWalk().or(() -> search.byHalves(true));
  }

  static Optional<int[]> byHalves(Echelon code, boolean vector) {
    return new FullCheck(code).byHalves(vector);
  }

  private int[] sum(int from, int to) {
    int[] sum = new int[n];
    Arrays.stream(checks, from, to).forEach(row -> Echelon.addMultiple(field, sum, 1, row));
    return sum;
  }

  /** Gives one of some checks in a sum a random factor other than zero. */
  private void changeFactor(int[] sum, int from, int to) {
    int row = from + random.nextInt(to - from);
    int factor = 1 + random.nextInt(field.order() - 1);
    Echelon.addMultiple(field, sum, field.subtract(factor, sum[own[row]]), checks[row]);
  }

  private Optional<int[]> byWalk() {
    int[] check = sum(0, checks.length);
    for (int step = 0; Arrays.stream(check).anyMatch(entry -> entry == 0); step++) {
      if (step == STEPS || field.order() == 2 || checks.length == 0) {
        return Optional.empty();
      }
      changeFactor(check, 0, checks.length);
    }
    return Optional.of(check);
  }

  /** A sum of the early checks less one of the late checks, if the two agree nowhere. */
  private Optional<int[]> byHalves(boolean vector) {
    if (field.order() == 2 || field.order() > MAX_ORDER_FOR_HALVES || checks.length < 2) {
      return Optional.empty();
    }
    int[][] early = sums(0, checks.length / 2);
    int[][] late = sums(checks.length / 2, checks.length);
    LaneCounter counter = LaneCounter.of(vector);
    SymbolTiles layout = new SymbolTiles(counter, n, field.order());
    int[] offsets = new int[HALVES * SymbolTiles.columns(n)];
    for (int query = 0; query < HALVES; query++) {
      layout.ask(early[query], offsets, query);
    }
    long[] hits = new long[counter.words()];
    int first = HALVES;
    int partner = 0;
    for (int start = 0; start < HALVES; start += layout.lanes()) {
      long[] tile = layout.emptyTile();
      for (int lane = 0; lane < layout.lanes(); lane++) {
        layout.put(late[start + lane], tile, lane);
      }
      int query =
          counter.firstHit(tile, offsets, SymbolTiles.columns(n), 0, first, 1, true, hits, hits);
      if (query < first) {
        first = query;
        partner = start + BitSet.valueOf(hits).nextSetBit(0);
      }
    }
    if (first == HALVES) {
      return Optional.empty();
    }
    Echelon.addMultiple(field, early[first], field.negate(1), late[partner]);
    return Optional.of(early[first]);
  }

  /** Sums of some checks, each with a factor other than zero. */
  private int[][] sums(int from, int to) {
    int[][] sums = new int[HALVES][];
    int[] sum = sum(from, to);
    for (int i = 0; i < HALVES; i++) {
      changeFactor(sum, from, to);
      sums[i] = sum.clone();
    }
    return sums;
  }
}

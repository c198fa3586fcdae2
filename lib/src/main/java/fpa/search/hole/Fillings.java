package fpa.search.hole;

import fpa.group.Permutations;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

/**
 * Finds the fillings of a blank that avoid its near rows. It fills one place after another, and
 * keeps for each the near rows that can still get the agreements that they need. These thin out so
 * fast that a filling costs a few dozen of them.
 */
final class Fillings {
  static final long TICKS_PER_NEAR_ROW = 3;
  private static final long TICKS_PER_NODE = 20;
  private static final long TICKS_BETWEEN_REPORTS = 100_000;

  private final Blank blank;
  private final int[] symmetry;
  private final int cycle;
  private final Predicate<int[]> taker;
  private final LongPredicate meter;
  private final int[] row;
  private final int[] symbols = new int[Blank.MAX_OPEN + 1];
  private final int[] left = new int[Blank.MAX_OPEN + 1];

  /** Those for so many open places. */
  private final long[][] nearRows;

  /** A bit for each code that would give a near row its last agreement at the next place. */
  private int barred;

  private long ticks;

  /**
   * Starts from all near rows.
   *
   * @param taker gets each filling that is found, and returns whether to stop
   * @param meter is told of the ticks spent, and returns whether to go on
   */
  Fillings(Blank blank, int[] symmetry, long[] all, Predicate<int[]> taker, LongPredicate meter) {
    this.blank = blank;
    this.symmetry = symmetry;
    cycle = Permutations.order(symmetry);
    this.taker = taker;
    this.meter = meter;
    row = blank.row().clone();
    int open = blank.open().length;
    nearRows = new long[open + 1][0];
    nearRows[open] = all;
    for (int place : blank.open()) {
      symbols[blank.codes()[row[place]]] = row[place];
      left[blank.codes()[row[place]]]++;
    }
    for (long nearRow : all) {
      barred |= barredBy(nearRow, (int) (nearRow >>> NearRows.NEED_SHIFT), open - 1);
    }
  }

  private static int barredBy(long codes, int need, int place) {
    return ((need - 2) >>> 31) << ((codes >>> (4 * place)) & 15);
  }

  void run() {
    int codes = 0;
    for (int code = 1; code < left.length; code++) {
      codes |= Math.min(1, left[code]) << code;
    }
    int open = blank.open().length;
    boolean unused = fill(open - 1, nearRows[open].length, codes);
    unused = meter.test(ticks);
  }

  /** Fills this open place and those before it, and says whether to stop. */
  private boolean fill(int place, int count, int codes) {
    int allowed = codes;
    if ((place + 1) % cycle != 0) {
      allowed =
          1 << blank.codes()[symmetry[row.length + row[blank.open()[place + 1]]] - row.length];
    }
    for (int free = allowed & ~barred; free != 0; free &= free - 1) {
      int code = Integer.numberOfTrailingZeros(free);
      row[blank.open()[place]] = symbols[code];
      if (place == 0) {
        return taker.test(row.clone());
      }
      int last = --left[code] == 0 ? code : 0;
      boolean stop = fill(place - 1, keep(place, count, code, last), codes & ~(1 << last));
      left[code]++;
      if (stop || isSpent()) {
        return true;
      }
    }
    return false;
  }

  private boolean isSpent() {
    if (ticks < TICKS_BETWEEN_REPORTS) {
      return false;
    }
    long spent = ticks;
    ticks = 0;
    return !meter.test(spent);
  }

  /** The near rows that are left once a place has a code. The last is one now used up, or 0. */
  private int keep(int place, int count, int code, int last) {
    if (nearRows[place].length < count) {
      nearRows[place] = new long[count + count / 4];
    }
    long[] from = nearRows[place + 1];
    long[] to = nearRows[place];
    long before = (1L << (4 * place)) - 1;
    int kept = 0;
    int barring = 0;
    for (int i = 0; i < count; i++) {
      long nearRow = from[i];
      int agrees = ((((int) (nearRow >>> (4 * place)) & 15) ^ code) - 1) >>> 31;
      int need = (int) (nearRow >>> NearRows.NEED_SHIFT) - agrees;
      long codes = NearRows.without(nearRow & before, last);
      to[kept] = codes | ((long) need << NearRows.NEED_SHIFT);
      kept += (need - 1 - NearRows.chances(codes)) >>> 31;
      barring |= barredBy(codes, need, place - 1);
    }
    barred = barring;
    ticks += TICKS_PER_NODE + TICKS_PER_NEAR_ROW * count;
    return kept;
  }
}

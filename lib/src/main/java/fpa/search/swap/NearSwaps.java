package fpa.search.swap;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * Finds the swap of two entries of a word that most lowers its excess: the sum, over some rows, of
 * the places by which it falls short of the distance. The rows are bits, so a swap is weighed
 * against 64 at a time.
 */
final class NearSwaps {
  static final int MAX_ROWS = 256;
  static final int NONE = -1;
  private static final int WORDS = MAX_ROWS / Long.SIZE;

  private final int n;
  private final int m;

  /** For each place and symbol, a bit for each row that holds it there. */
  private final long[] holders;

  /** The rows whose shortfall is at least −1, 0, 1 and 2. */
  private final long[] levels = new long[4 * WORDS];

  private int rise;
  private long ticks;

  NearSwaps(int n, int m) {
    this.n = n;
    this.m = m;
    holders = new long[n * m * WORDS];
  }

  void clear() {
    Arrays.fill(holders, 0);
    clearRanks();
  }

  void clearRanks() {
    Arrays.fill(levels, 0);
  }

  void hold(int number, int[] row) {
    for (int place = 0; place < n; place++) {
      holders[(place * m + row[place]) * WORDS + number / Long.SIZE] |= 1L << number;
    }
  }

  /** Takes one entry of a row in or out, and tells of each other row that has it. */
  void toggle(int number, int place, int symbol, IntConsumer sharing) {
    int at = (place * m + symbol) * WORDS;
    for (int w = 0; w < WORDS; w++) {
      for (long bits = holders[at + w] & ~(w == number / Long.SIZE ? 1L << number : 0);
          bits != 0;
          bits &= bits - 1) {
        sharing.accept(w * Long.SIZE + Long.numberOfTrailingZeros(bits));
      }
    }
    holders[at + number / Long.SIZE] ^= 1L << number;
  }

  /** Says by how many places the word falls short of a row. */
  void rank(int number, int shortfall) {
    for (int level = Math.min(3, shortfall + 1); level >= 0; level--) {
      levels[number / Long.SIZE * 4 + level] |= 1L << number;
    }
  }

  /**
   * The best swap i·n + j of free places, where place i agrees with a row that is too close; or
   * {@link #NONE}.
   */
  int best(int[] entries, int rows, IntPredicate free, SplittableRandom random) {
    int used = (rows - 1) / Long.SIZE + 1;
    long best = Long.MAX_VALUE;
    int tried = 0;
    for (int i = 0; i < n; i++) {
      long offending = 0;
      for (int w = 0; w < used; w++) {
        offending |= holders[(i * m + entries[i]) * WORDS + w] & levels[4 * w + 2];
      }
      offending = free.test(i) ? offending : 0;
      for (int j = 0; offending != 0 && j < n; j++) {
        if (entries[i] != entries[j]) {
          int change = rise(i, entries[i], j, entries[j], used);
          tried++;
          if (change <= best >> 32 && free.test(j)) {
            best =
                Math.min(
                    best,
                    ((long) change << 32) | ((long) random.nextInt(1 << 16) << 16) | (i * n + j));
          }
        }
      }
    }
    ticks += 3L * n + tried * (1 + 3L * used);
    rise = (int) (best >> 32);
    return best == Long.MAX_VALUE ? NONE : (int) (best & 0xFFFF);
  }

  /** The change in the excess by the last best swap. */
  int rise() {
    return rise;
  }

  /** The change if a at place i and b at place j change places. */
  private int rise(int i, int a, int j, int b, int used) {
    int change = 0;
    for (int w = 0; w < used; w++) {
      long loseI = holders[(i * m + a) * WORDS + w];
      long gainI = holders[(i * m + b) * WORDS + w];
      long loseJ = holders[(j * m + b) * WORDS + w];
      long gainJ = holders[(j * m + a) * WORDS + w];
      change +=
          Long.bitCount(gainI & gainJ & levels[4 * w])
              + Long.bitCount(((gainI & ~loseJ) | (gainJ & ~loseI)) & levels[4 * w + 1])
              - Long.bitCount(((loseI & ~gainJ) | (loseJ & ~gainI)) & levels[4 * w + 2])
              - Long.bitCount(loseI & loseJ & levels[4 * w + 3]);
    }
    return change;
  }

  long takeTicks() {
    long spent = ticks;
    ticks = 0;
    return spent;
  }
}

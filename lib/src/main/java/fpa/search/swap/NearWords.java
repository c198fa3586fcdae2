package fpa.search.swap;

import fpa.core.Internal;
import fpa.group.WordPacking;
import fpa.search.task.Effort;
import java.util.SplittableRandom;

/**
 * A walk among the words that few rows of an array are close to, which random words seldom are. A
 * step swaps the two entries that leave the least excess of agreements, and may not soon be undone.
 */
@Internal
public final class NearWords {
  /** The most rows to walk among. A step passes over all of them. */
  public static final int MAX_ROWS = 1 << 16;

  /** After about so many steps, the walk starts again from a row with some entries swapped. */
  private static final int STEPS_FROM_A_START = 24;

  private final WordPacking words;
  private final long[] rows;
  private final int n;
  private final int d;
  private final int width;
  private final SplittableRandom random;
  private final Effort effort;
  private final NearSwaps swaps;
  private final int[] row;
  private final int[] other;
  private final long[] word;
  private final long[] barredUntil;
  private long steps;

  public NearWords(WordPacking words, int d, long[] rows, SplittableRandom random, Effort effort) {
    this.words = words;
    this.d = d;
    this.rows = rows;
    this.random = random;
    this.effort = effort;
    n = words.composition().n();
    width = words.width();
    swaps = new NearSwaps(n, words.composition().symbols());
    row = new int[n];
    other = new int[n];
    word = new long[width];
    barredUntil = new long[n];
  }

  /** The word that it stands on. */
  public long[] word() {
    return word;
  }

  /**
   * Takes a step, and gives the number of rows that the word before it was close to. That word
   * stays in {@link #word}.
   */
  public int step() {
    if (steps++ == 0 || random.nextInt(STEPS_FROM_A_START) == 0) {
      restart();
    }
    words.pack(row, word, 0);
    swaps.clear();
    int close = 0;
    int near = 0;
    for (int at = 0; at < rows.length; at += width) {
      int distance =
          width == 1 ? words.distance(word[0], rows[at]) : words.distance(word, 0, rows, at);
      if (distance < d + 2) {
        close += distance < d ? 1 : 0;
        if (near < NearSwaps.MAX_ROWS) {
          words.unpack(rows, at, other);
          swaps.hold(near, other);
          swaps.rank(near++, d - distance);
        }
      }
    }
    int pair = swaps.best(row, near, place -> barredUntil[place] <= steps, random);
    effort.spend(200 + rows.length + 2L * n * near + swaps.takeTicks());
    if (pair == NearSwaps.NONE) {
      restart();
    } else {
      swap(pair / n, pair % n);
      barredUntil[pair / n] = steps + 2 + random.nextInt(2);
      barredUntil[pair % n] = steps + 2;
    }
    return close;
  }

  private void restart() {
    words.unpack(rows, random.nextInt(rows.length / width) * width, row);
    for (int left = d + random.nextInt(2 * d); left > 0; left--) {
      swap(random.nextInt(n), random.nextInt(n));
    }
  }

  private void swap(int i, int j) {
    int symbol = row[i];
    row[i] = row[j];
    row[j] = symbol;
  }
}

package fpa.construct.moves;

import fpa.core.Internal;
import java.util.ArrayList;
import java.util.List;

/**
 * Lengths that are closed together. Shortening draws on longer rows, and those on shorter ones, so
 * no length could ever be finished. Instead the lengths first…last are closed along with those up
 * to the horizon, and then never change. Windows are fixed, so no cell depends on a table's extent.
 */
@Internal
public record Window(int first, int last, int horizon) {
  /**
   * The longest rows that are planned from others. Past this, only arrays of one length are used.
   */
  public static final int MAX_LENGTH = 512;

  private static final int WIDTH = 16;
  private static final int LOOK_AHEAD = 8;

  /**
   * A horizon is at most twice the last length before it, so arrays are finished before they are
   * doubled.
   */
  private static final List<Window> SHORT =
      List.of(
          new Window(1, 4, 6),
          new Window(5, 6, 8),
          new Window(7, 10, 12),
          new Window(11, 16, 20),
          new Window(17, 24, 32),
          new Window(25, 32, 40));

  /** Those that bear on a length, in order. */
  public static List<Window> upTo(int n) {
    if (n > MAX_LENGTH) {
      return List.of(new Window(n, n, n));
    }
    List<Window> windows = new ArrayList<>(SHORT);
    for (int last = 2 * WIDTH; last < n; last += WIDTH) {
      windows.add(
          new Window(last + 1, last + WIDTH, Math.min(MAX_LENGTH, last + WIDTH + LOOK_AHEAD)));
    }
    windows.removeIf(window -> window.first > n);
    return windows;
  }
}

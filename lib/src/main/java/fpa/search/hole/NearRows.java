package fpa.search.hole;

import java.util.Arrays;

/**
 * The rows that some filling of a {@link Blank} may come too close to. Each is one long: the codes
 * of its symbols at the open places, and in the top byte the agreements there that are too many.
 */
final class NearRows {
  static final int NEED_SHIFT = 56;
  private static final int MAX_COUNT = 1 << 22;

  private static final long ONES = 0x1111111111111111L;

  private long[] list = new long[1024];
  private int count;
  private boolean hopeless;

  /** The top bit of each code that is not 0. */
  private static long held(long codes) {
    return (((codes & (7 * ONES)) + 7 * ONES) | codes) & (ONES << 3);
  }

  /** The places at which a row can still agree with a filling. */
  static int chances(long codes) {
    return Long.bitCount(held(codes));
  }

  /** Puts 0 for every copy of a code. */
  static long without(long codes, int code) {
    return codes & ((held(codes ^ (code * ONES)) >>> 3) * 15);
  }

  void add(long codes, int need) {
    if (chances(codes) < need) {
      return;
    }
    if (need <= 0 || count == MAX_COUNT) {
      hopeless = true;
      return;
    }
    if (count == list.length) {
      list = Arrays.copyOf(list, 2 * count);
    }
    list[count++] = codes | ((long) need << NEED_SHIFT);
  }

  /** Whether a row is close to every filling, or they are too many to keep. */
  boolean isHopeless() {
    return hopeless;
  }

  long[] toArray() {
    return Arrays.copyOf(list, count);
  }
}

package fpa.core;

/**
 * Scratch words whose vectors do not straddle cache lines. Java has no aligned arrays, but G1 puts
 * an array of more than half a region (16 MiB at most) at the start of one and leaves it there.
 * Under another collector only speed is lost.
 */
@Internal
public final class AlignedWords {
  /** The first index on a 64-byte boundary, after the array's 16-byte header. */
  public static final int START = 6;

  private static final int HUMONGOUS_WORDS = 1 << 21;
  private static final ThreadLocal<long[]> SCRATCH = ThreadLocal.withInitial(() -> new long[0]);

  private AlignedWords() {}

  /**
   * An array with room for the words from {@link #START} on, with any contents. An aligned one is
   * this thread's only one, valid until its next call.
   */
  public static long[] take(int words, boolean aligned) {
    if (!aligned) {
      return new long[START + words];
    }
    if (SCRATCH.get().length < START + words) {
      SCRATCH.set(new long[START + Math.max(words, HUMONGOUS_WORDS)]);
    }
    return SCRATCH.get();
  }
}

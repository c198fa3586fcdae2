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

  /** The same for an array of floats. */
  public static final int FLOAT_START = 2 * START;

  private static final ThreadLocal<float[]> FLOATS = ThreadLocal.withInitial(() -> new float[0]);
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

  /** This thread's aligned floats, at least so many, with any contents. */
  public static float[] floats(int length) {
    if (FLOATS.get().length < length) {
      FLOATS.set(new float[Math.max(length, FLOAT_START + 2 * HUMONGOUS_WORDS)]);
    }
    return FLOATS.get();
  }
}

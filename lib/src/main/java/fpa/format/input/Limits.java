package fpa.format.input;

import fpa.array.Composition;
import fpa.array.UserMatrix;
import fpa.core.InputException;
import fpa.core.Internal;

/** The limits on input. What is held in memory is also kept to a share of the heap. */
@Internal
public final class Limits {
  public static final int LINE_BYTES = 1 << 22;
  public static final int NESTING = 32;
  public static final int TOKEN_LENGTH = 1 << 17;
  public static final int DISTINCT_SYMBOLS = Composition.MAX_LENGTH;
  static final long UNZIPPED_BYTES = 1L << 31;

  /** Arrays compress some tens of times; deflate can reach a thousand. */
  static final int UNZIP_RATIO = 200;

  private Limits() {}

  /** For a document, UTF-16 text or a pipe. */
  public static int bytesInMemory() {
    return (int) Math.min(1 << 28, Runtime.getRuntime().maxMemory() / 16);
  }

  public static int entries() {
    return (int) Math.min(UserMatrix.MAX_ENTRIES, Runtime.getRuntime().maxMemory() / 32);
  }

  public static InputException past(String name, String limit) {
    return new InputException(name + " is past the limit of " + limit);
  }

  /** For symbols that are each held as text, which takes some eight times the room. */
  public static int tokens() {
    return entries() / 8;
  }
}

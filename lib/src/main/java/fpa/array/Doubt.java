package fpa.array;

import fpa.core.InputException;
import fpa.core.Internal;
import java.io.Serializable;

/**
 * A reason to think that a file was misread. An array is refused for it; whether an ingredient is
 * depends on its reach.
 */
@Internal
public final class Doubt implements Serializable {
  public enum Reach {
    /** The rows are wrong for any use. */
    ANY_USE,
    /** They are right if they pass an ingredient's check, and a failure proves nothing. */
    UNLESS_CHECKED,
    /** They are no array, which an ingredient need not be. */
    AS_ARRAY
  }

  private final Reach reach;
  private final InputException refusal;

  public Doubt(Reach reach, InputException refusal) {
    this.reach = reach;
    this.refusal = refusal;
  }

  public Reach reach() {
    return reach;
  }

  public InputException refusal() {
    return refusal;
  }
}

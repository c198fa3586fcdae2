package fpa.format.input;

import fpa.core.Internal;
import java.io.IOException;

/** One form that an array can be saved in. */
@Internal
public interface FormatReader {
  /** What a user calls it. */
  String name();

  /**
   * Whether the start of the input shows this form. Readers are asked in the order of their list.
   */
  boolean recognizes(Input input) throws IOException;

  Reading read(Input input) throws IOException;

  /** Whether it takes bytes. Any other reader gets UTF-8 or Windows-1252 text. */
  default boolean isBinary() {
    return false;
  }

  /** Whether this form can be wrapped around rows of a form that the user named. */
  default boolean wraps(String named) {
    return false;
  }
}

package fpa.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Bad arguments, unreadable input or work past a limit. The message is written for the user. */
public class InputException extends IllegalArgumentException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /**
   * Returns the value if it lies in min…max, and refuses it by name if not.
   *
   * @hidden
   */
  @Internal
  public static int inRange(String name, long value, int min, int max) {
    if (value < min || value > max) {
      throw new InputException(
          name + " must be between " + min + " and " + max + ", but is " + value);
    }
    return (int) value;
  }

  /**
   * Says in plain words why an action such as "read a.txt" failed.
   *
   * @hidden
   */
  @Internal
  public static InputException cannot(String action, IOException cause) {
    String reason =
        cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileAlreadyExistsException exists) {
      reason = exists.getFile() + " is in the way";
    }
    return new InputException("cannot " + action + ": " + reason, cause);
  }
}

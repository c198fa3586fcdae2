package fpa.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bad arguments, unreadable input or work past a limit. The message is written for the user. */
public class InputException extends IllegalArgumentException {
  private final @Nullable Remedy remedy;

  public InputException(String message) {
    super(message);
    this.remedy = null;
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
    this.remedy = cause instanceof InputException inner ? inner.remedy : null;
  }

  private InputException(String message, Remedy remedy) {
    super(message);
    this.remedy = remedy;
  }

  /**
   * A refusal that the caller can settle.
   *
   * @hidden
   */
  @Internal
  public static InputException settledBy(Remedy remedy, String message) {
    return new InputException(message, remedy);
  }

  /**
   * What would settle this refusal, or the one that caused it.
   *
   * @hidden
   */
  @Internal
  public Optional<Remedy> remedy() {
    return Optional.ofNullable(remedy);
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

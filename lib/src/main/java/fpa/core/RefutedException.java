package fpa.core;

/** An array or ingredient was read, and is not what it was claimed to be. */
public final class RefutedException extends InputException {
  public RefutedException(String message) {
    super(message);
  }
}

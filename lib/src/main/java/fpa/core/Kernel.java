package fpa.core;

/** Which of two twin kernels runs an inner loop. Both give the same answers. */
public enum Kernel {
  /** The vector kernel where the work is long enough to repay compiling it. */
  AUTO,
  /** The Vector API, where this JVM has it. */
  VECTOR,
  /** Plain 64-bit words. */
  SCALAR;

  private static final double COMPILE_SECONDS = 0.08;

  /**
   * Whether to ask for the vector kernel, for work that would take it this long once compiled.
   *
   * @hidden
   */
  @Internal
  public boolean wantsVector(double seconds) {
    return this == VECTOR || (this == AUTO && seconds > COMPILE_SECONDS);
  }
}

package fpa.core;

/** Which kernel the workers really ran. Tasks and checkpoints carry the codes. */
@Internal
public enum KernelUse {
  SCALAR(0),
  VECTOR(1),
  /** The scalar twin, because the vector kernel was wanted and could not run. */
  FALLBACK(2);

  private final int code;

  KernelUse(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  /** What a task that wants the vector kernel, or does not, gets in this JVM. */
  public static KernelUse here(boolean wanted) {
    return !wanted ? SCALAR : VectorSupport.obstacle().isEmpty() ? VECTOR : FALLBACK;
  }

  /** The use of several tasks: one fallback shows. */
  public KernelUse and(long other) {
    return other <= code ? this : other == VECTOR.code ? VECTOR : FALLBACK;
  }

  public Kernel kernel() {
    return this == VECTOR ? Kernel.VECTOR : Kernel.SCALAR;
  }
}

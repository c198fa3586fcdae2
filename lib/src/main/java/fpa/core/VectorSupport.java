package fpa.core;

import java.util.Optional;

/** Loads a kernel written with the Vector API, or says why this JVM cannot run it well. */
@Internal
public final class VectorSupport {
  private VectorSupport() {}

  /** Why kernels fall back to their scalar twins in this JVM, if they do. */
  public static Optional<String> obstacle() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return Optional.of("Java was started without --add-modules=jdk.incubator.vector");
    }
    if (System.getProperty("java.vm.info", "").matches(".*(interpreted mode|emulated-client).*")) {
      return Optional.of("Java's optimizing compiler is off (-Xint or -XX:TieredStopAtLevel)");
    }
    return Optional.empty();
  }

  /** The named vector kernel if it can run here, and otherwise its scalar twin. */
  public static <T> T load(Class<T> type, String className, T scalarTwin) {
    if (obstacle().isPresent()) {
      return scalarTwin;
    }
    try {
      return Class.forName(className).asSubclass(type).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load " + className, e);
    }
  }
}

package fpa.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** Stored data in the library's jar. */
@Internal
public final class Resources {
  private Resources() {}

  /** A file under fpa/, if there is one. */
  public static Optional<String> text(String name) {
    try (InputStream in = Resources.class.getResourceAsStream("/fpa/" + name)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lines of a file under fpa/, less those that start with #. */
  public static List<String> lines(String name) {
    return text(name)
        .orElseThrow(() -> new IllegalStateException("the jar lacks " + name))
        .lines()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }
}

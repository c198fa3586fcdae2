package fpa.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Stored data in the library's jar. */
@Internal
public final class Resources {
  private Resources() {}

  /** The lines of a file under fpa/, less those that start with #. */
  public static List<String> lines(String name) {
    try (InputStream in =
        requireNonNull(Resources.class.getResourceAsStream("/fpa/" + name), name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

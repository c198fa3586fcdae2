package fpa.storage;

import fpa.format.input.Location;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hidden names that say which process owns them, so that those of a killed one can be swept. */
final class TemporaryNames {
  private static final AtomicInteger COUNTER = new AtomicInteger();

  private final Set<URI> swept = new HashSet<>();

  Place beside(Place target) throws IOException {
    String prefix = ".fpa-" + Integer.toHexString(machine().hashCode()) + "-";
    Place temporary =
        target.sibling(
            prefix + ProcessHandle.current().pid() + "-" + COUNTER.incrementAndGet() + ".tmp");
    Place folder = temporary.parent().orElseThrow();
    if (swept.add(folder.uri()) && folder.kind() == Location.Kind.FOLDER) {
      Pattern ours = Pattern.compile(Pattern.quote(prefix) + "(\\d{1,18})-\\d+\\.tmp");
      for (Place child : folder.children()) {
        Matcher owner = ours.matcher(child.fileName());
        if (owner.matches() && ProcessHandle.of(Long.parseLong(owner.group(1))).isEmpty()) {
          child.delete();
        }
      }
    }
    return temporary;
  }

  /** What process ids are unique within. Where that is unknown, no two runs share it. */
  private static String machine() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
          + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"))
          + System.getProperty("user.name");
    } catch (IOException notLinux) {
      return UUID.randomUUID().toString();
    }
  }
}

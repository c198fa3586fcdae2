package fpa.report;

import static java.util.Objects.requireNonNull;

import fpa.core.InputException;
import fpa.core.Internal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The files that one command writes. Each is written under a hidden name beside its target, and all
 * are renamed at the end, so output appears whole or not at all.
 */
@Internal
public final class Outputs implements AutoCloseable {
  /** Writes a file's contents. */
  public interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  private final boolean overwrite;
  private final Map<Path, Path> staged = new LinkedHashMap<>();
  private final Deque<Path> madeFolders = new ArrayDeque<>();
  private final Thread onSignal = new Thread(this::discard);
  private boolean closed;

  public Outputs(boolean overwrite) {
    this.overwrite = overwrite;
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  /** Makes a folder and its parents. They go again unless the command succeeds. */
  public synchronized void folder(Path folder) {
    if (Files.isDirectory(folder)) {
      return;
    }
    Path parent = folder.getParent();
    if (parent != null) {
      folder(parent);
    }
    try {
      madeFolders.push(Files.createDirectory(folder));
    } catch (IOException e) {
      throw InputException.cannot("make the folder " + folder, e);
    }
  }

  /** Checks that a file can be written, before any work is spent on it. */
  public synchronized void claim(Path target) {
    if (closed) {
      throw new IllegalStateException("interrupted");
    }
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new InputException(
          "cannot write "
              + target
              + ": it is "
              + (Files.isDirectory(target) ? "a folder" : "not a regular file"));
    }
    if (!overwrite && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw exists(target);
    }
    try {
      staged.put(
          target,
          Files.createFile(resolved(target).resolveSibling(".fpa-" + UUID.randomUUID() + ".tmp")));
    } catch (IOException e) {
      throw InputException.cannot("write " + target, e);
    }
  }

  /** Where a claimed file is until the commit. */
  public synchronized Path staged(Path target) {
    return requireNonNull(staged.get(target), "interrupted");
  }

  /** The free bytes where a claimed file will be. */
  public long room(Path target) {
    return staged(target).toFile().getUsableSpace();
  }

  /** Writes a claimed file. */
  public void write(Path target, Contents contents) {
    try (FileChannel file = FileChannel.open(staged(target), StandardOpenOption.WRITE)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
      contents.writeTo(out);
      out.flush();
      file.force(false);
    } catch (IOException | UncheckedIOException e) {
      Throwable cause = e instanceof UncheckedIOException ? requireNonNull(e.getCause()) : e;
      throw new IllegalStateException("cannot write " + target + ": " + cause.getMessage(), e);
    }
  }

  /** A sink for callbacks that cannot throw IOException; {@link #write} reports its failures. */
  public static Consumer<byte[]> sink(OutputStream out) {
    return bytes -> {
      try {
        out.write(bytes);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  public synchronized void commit() {
    for (Path target : staged.keySet()) {
      if (!overwrite && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
        throw exists(target);
      }
    }
    staged.forEach(
        (target, file) -> {
          try {
            Files.move(file, resolved(target), StandardCopyOption.ATOMIC_MOVE);
          } catch (IOException e) {
            throw InputException.cannot("write " + target, e);
          }
        });
    staged.clear();
    madeFolders.clear();
  }

  private static Path resolved(Path target) throws IOException {
    return Files.exists(target) ? target.toRealPath() : target;
  }

  private static InputException exists(Path target) {
    return new InputException(target + " exists; pass --overwrite to replace it");
  }

  private synchronized void discard() {
    closed = true;
    Stream.concat(staged.values().stream(), madeFolders.stream())
        .forEach(path -> path.toFile().delete());
    staged.clear();
    madeFolders.clear();
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing left to do.
    }
  }
}

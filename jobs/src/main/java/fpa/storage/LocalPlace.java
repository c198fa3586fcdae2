package fpa.storage;

import fpa.format.input.LocalFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A place on this machine. A symbolic link is written through, not replaced. */
record LocalPlace(LocalFile file) implements Place {
  @Override
  public String name() {
    return file.name();
  }

  @Override
  public String fileName() {
    return file.fileName();
  }

  @Override
  public Kind kind() {
    return file.kind();
  }

  @Override
  public long size() throws IOException {
    return file.size();
  }

  @Override
  public InputStream open(long offset) throws IOException {
    return file.open(offset);
  }

  @Override
  public URI uri() {
    return file.path().toUri();
  }

  @Override
  public Place child(String name) {
    return new LocalPlace(
        new LocalFile(
            name().replaceFirst("/*$", "/") + name, file.path().resolve(name).toString()));
  }

  @Override
  public Optional<Place> parent() {
    return Optional.ofNullable(file.path().getParent())
        .map(path -> new LocalPlace(LocalFile.of(path)));
  }

  @Override
  public Place sibling(String name) throws IOException {
    return new LocalPlace(LocalFile.of(real().resolveSibling(name)));
  }

  private Path real() throws IOException {
    return Files.exists(file.path()) ? file.path().toRealPath() : file.path();
  }

  @Override
  public List<Place> children() throws IOException {
    try (Stream<Path> entries = Files.list(file.path())) {
      return entries
          .map(entry -> entry.getFileName().toString())
          .sorted()
          .map(this::child)
          .toList();
    }
  }

  @Override
  public OutputStream create() throws IOException {
    FileChannel channel =
        FileChannel.open(
            file.path(),
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING,
            StandardOpenOption.WRITE);
    return new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
      @Override
      public void close() throws IOException {
        try (channel) {
          flush();
          channel.force(false);
        }
      }
    };
  }

  @Override
  public boolean isObjectStore() {
    return false;
  }

  @Override
  public void makeFolder() throws IOException {
    Files.createDirectory(file.path());
  }

  @Override
  public void moveTo(Place target) throws IOException {
    Files.move(real(), ((LocalPlace) target).real(), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void delete() throws IOException {
    for (Place child :
        Files.isDirectory(file.path(), LinkOption.NOFOLLOW_LINKS) ? children() : List.<Place>of()) {
      child.delete();
    }
    try {
      Files.deleteIfExists(file.path());
    } catch (DirectoryNotEmptyException e) {
      // A task that is being stopped has just added a file.
      delete();
    }
  }

  @Override
  public long room() throws IOException {
    return Files.getFileStore(file.path()).getUsableSpace();
  }
}

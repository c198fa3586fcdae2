package fpa.format.input;

import fpa.core.InputException;
import fpa.core.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A path of this machine, which workers elsewhere must see under the same name. */
@Internal
public record LocalFile(String name, String absolute) implements Location {
  public static LocalFile of(Path path) {
    return new LocalFile(path.toString(), path.toAbsolutePath().toString());
  }

  public static LocalFile of(String path) {
    try {
      return of(Path.of(path));
    } catch (InvalidPathException e) {
      throw new InputException("'" + path + "' is no file name: " + e.getReason(), e);
    }
  }

  public Path path() {
    return Path.of(absolute);
  }

  @Override
  public String fileName() {
    return String.valueOf(path().getFileName());
  }

  @Override
  public Kind kind() {
    if (!Files.exists(path(), LinkOption.NOFOLLOW_LINKS)) {
      return Kind.MISSING;
    }
    return Files.isRegularFile(path())
        ? Kind.FILE
        : Files.isDirectory(path()) ? Kind.FOLDER : Kind.OTHER;
  }

  @Override
  public long size() throws IOException {
    return Files.size(path());
  }

  @Override
  public InputStream open(long offset) throws IOException {
    InputStream in = Files.newInputStream(path());
    if (offset > 0) {
      in.skipNBytes(offset);
    }
    return in;
  }

  @Override
  public List<LocalFile> children() throws IOException {
    try (Stream<Path> entries = Files.list(path())) {
      return entries
          .map(entry -> of(Path.of(name).resolve(entry.getFileName())))
          .sorted(Comparator.comparing(LocalFile::name))
          .toList();
    }
  }
}

package fpa.storage;

import fpa.core.InputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;

/**
 * A place on a Hadoop file system.
 *
 * @param settings the driver's spark.hadoop.* settings, which go with it to the executors
 */
record HadoopPlace(String name, URI uri, Map<String, String> settings) implements Place {
  private static final String PREFIX = "spark.hadoop.";

  /** Kept out of Hadoop's cache, which closes at shutdown before temporary files can be removed. */
  private static final Map<String, FileSystem> SYSTEMS = new ConcurrentHashMap<>();

  static Place of(String name) {
    try {
      Path path = new Path(name.contains(":/") || name.startsWith("/") ? name : "./" + name);
      return new HadoopPlace(
          name,
          new HadoopPlace(name, path.toUri(), driverSettings())
              .system()
              .makeQualified(path)
              .toUri(),
          driverSettings());
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          "cannot reach "
              + name
              + ": "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
          e);
    }
  }

  static boolean isLocalByDefault() {
    return "file".equals(FileSystem.getDefaultUri(configuration(driverSettings())).getScheme());
  }

  private static Map<String, String> driverSettings() {
    return System.getProperties().stringPropertyNames().stream()
        .filter(key -> key.startsWith(PREFIX))
        .collect(Collectors.toMap(key -> key.substring(PREFIX.length()), System::getProperty));
  }

  private static Configuration configuration(Map<String, String> settings) {
    Logging.quieten();
    Configuration configuration = new Configuration();
    settings.forEach(configuration::set);
    configuration.setBoolean("fs.automatic.close", false);
    return configuration;
  }

  private FileSystem system() throws IOException {
    String key = uri.getScheme() + "://" + uri.getAuthority();
    synchronized (SYSTEMS) {
      FileSystem system = SYSTEMS.get(key);
      if (system == null) {
        system = FileSystem.newInstance(uri, configuration(settings));
        SYSTEMS.put(key, system);
      }
      return system;
    }
  }

  private Path path() {
    return new Path(uri);
  }

  @Override
  public String fileName() {
    return path().getName();
  }

  @Override
  public Kind kind() throws IOException {
    try {
      return system().getFileStatus(path()).isDirectory() ? Kind.FOLDER : Kind.FILE;
    } catch (FileNotFoundException e) {
      return Kind.MISSING;
    }
  }

  @Override
  public long size() throws IOException {
    return system().getFileStatus(path()).getLen();
  }

  @Override
  public InputStream open(long offset) throws IOException {
    FSDataInputStream in = system().open(path());
    in.seek(offset);
    return in;
  }

  @Override
  public Place child(String child) {
    return new HadoopPlace(
        name.replaceFirst("/*$", "/") + child, new Path(path(), "./" + child).toUri(), settings);
  }

  @Override
  public Optional<Place> parent() {
    return Optional.ofNullable(path().getParent())
        .map(parent -> new HadoopPlace(parent.toString(), parent.toUri(), settings));
  }

  @Override
  public Place sibling(String other) throws IOException {
    return parent().orElseThrow(() -> new IOException("it is the root")).child(other);
  }

  @Override
  public List<Place> children() throws IOException {
    return Arrays.stream(system().listStatus(path()))
        .map(status -> status.getPath().getName())
        .sorted()
        .map(this::child)
        .toList();
  }

  @Override
  public OutputStream create() throws IOException {
    if (parent().orElseThrow().kind() != Kind.FOLDER) {
      throw new NoSuchFileException(name);
    }
    return system().create(path(), true);
  }

  @Override
  public void makeFolder() throws IOException {
    if (!system().mkdirs(path())) {
      throw new IOException("the file system refused");
    }
  }

  @Override
  public void moveTo(Place target) throws IOException {
    Path to = new Path(target.uri());
    if (target.kind() != Kind.MISSING) {
      try {
        FileContext.getFileContext(uri, configuration(settings))
            .rename(path(), to, Options.Rename.OVERWRITE);
        return;
      } catch (UnsupportedFileSystemException noAtomicReplace) {
        target.delete();
      }
    }
    if (!system().rename(path(), to)) {
      throw new IOException("the file system refused to rename it");
    }
  }

  @Override
  public void delete() throws IOException {
    system().delete(path(), true);
  }

  @Override
  public long room() throws IOException {
    return system().getStatus(path()).getRemaining();
  }
}

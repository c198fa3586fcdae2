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
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;

/**
 * A place on a Hadoop file system.
 *
 * @param settings the driver's Hadoop settings, which go with it to the executors
 */
record HadoopPlace(String name, URI uri, Map<String, String> settings) implements Place {
  private static final Map<String, FileContext> CONTEXTS = new ConcurrentHashMap<>();

  /** Kept out of Hadoop's cache, which closes at shutdown before temporary files can be removed. */
  private static final Map<String, FileSystem> SYSTEMS = new ConcurrentHashMap<>();

  static Place of(String name) {
    try {
      Path path = new Path(name.contains(":/") || name.startsWith("/") ? name : "./" + name);
      Map<String, String> settings = HadoopSettings.ofDriver();
      return new HadoopPlace(
          name,
          new HadoopPlace(name, path.toUri(), settings).system().makeQualified(path).toUri(),
          settings);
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
    return "file"
        .equals(
            FileSystem.getDefaultUri(HadoopSettings.configuration(HadoopSettings.ofDriver()))
                .getScheme());
  }

  private FileSystem system() throws IOException {
    String key = systemName();
    synchronized (SYSTEMS) {
      FileSystem system = SYSTEMS.get(key);
      if (system == null) {
        system = FileSystem.newInstance(uri, HadoopSettings.configuration(settings));
        SYSTEMS.put(key, system);
      }
      return system;
    }
  }

  /** Only this older interface replaces a file in one step. */
  private FileContext context() throws IOException {
    synchronized (CONTEXTS) {
      FileContext context = CONTEXTS.get(systemName());
      if (context == null) {
        context = FileContext.getFileContext(uri, HadoopSettings.configuration(settings));
        CONTEXTS.put(systemName(), context);
      }
      return context;
    }
  }

  private String systemName() {
    return uri.getScheme() + "://" + uri.getAuthority();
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
    // An object store has no folders but the prefixes of its names.
    if (!isObjectStore() && parent().orElseThrow().kind() != Kind.FOLDER) {
      throw new NoSuchFileException(name);
    }
    return system().create(path(), true);
  }

  @Override
  public boolean isObjectStore() throws IOException {
    return system().hasPathCapability(path(), CommonPathCapabilities.ABORTABLE_STREAM);
  }

  @Override
  public void replace(Place scratch, Outputs.Contents contents) throws IOException {
    if (!isObjectStore()) {
      Place.super.replace(scratch, contents);
      return;
    }
    try (FSDataOutputStream out = system().create(path(), true)) {
      try {
        contents.writeTo(out);
      } catch (Throwable failure) {
        // Closing alone would publish the part that was written.
        out.abort();
        throw failure;
      }
    }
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
    if (isObjectStore() && target.kind() == Kind.FILE) {
      // A rename would delete the target before its successor exists.
      try (InputStream in = open(0)) {
        target.replace(this, in::transferTo);
      }
      delete();
      return;
    }
    if (target.kind() != Kind.MISSING) {
      try {
        context().rename(path(), to, Options.Rename.OVERWRITE);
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

package fpa.storage;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.format.input.LocalFile;
import fpa.format.input.Location;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A location that can also be written. */
@Internal
public interface Place extends Location {
  /**
   * A path as Hadoop reads it: a URI, or a name on the default file system. No character is a
   * pattern. Local files never go through Hadoop, which is slow to load and leaves checksum files.
   */
  static Place of(String path) {
    if (path.isEmpty()) {
      throw new InputException("a path is empty");
    }
    if (isStandard(path)) {
      throw new InputException(
          "- is standard input or output, which will not do here; for a file of that name write"
              + " ./-");
    }
    if (path.startsWith("file:/")) {
      return new LocalPlace(new LocalFile(path, path.replaceFirst("^file:(//(localhost)?)?", "")));
    }
    boolean configured =
        System.getProperty("spark.master") != null
            || System.getProperty("spark.hadoop.fs.defaultFS") != null
            || System.getenv("HADOOP_CONF_DIR") != null;
    boolean hadoop =
        path.matches("(?s)[a-zA-Z][a-zA-Z0-9+.-]+://.*|hdfs:/.*")
            || (configured && !HadoopPlace.isLocalByDefault());
    return hadoop ? HadoopPlace.of(path) : new LocalPlace(LocalFile.of(path));
  }

  /** Whether a path stands for standard input or output. */
  static boolean isStandard(String path) {
    return path.equals("-");
  }

  /** What to call an output in a message. */
  static String shown(String path) {
    return isStandard(path) ? "standard output" : path;
  }

  URI uri();

  Place child(String name);

  Optional<Place> parent();

  /** A name in the folder that really holds this file. */
  Place sibling(String name) throws IOException;

  @Override
  List<Place> children() throws IOException;

  /** Replaces the file's contents. They are on disk once the stream is closed. */
  OutputStream create() throws IOException;

  /**
   * Whether this is an object store: a file appears whole when it is closed, and a rename is a
   * copy.
   */
  boolean isObjectStore() throws IOException;

  /**
   * Replaces the file in one step, so that a failure leaves the old one.
   *
   * @param scratch where to write it first, on a file system that renames
   */
  default void replace(Place scratch, Outputs.Contents contents) throws IOException {
    try (OutputStream out = scratch.create()) {
      contents.writeTo(out);
    }
    scratch.moveTo(this);
  }

  void makeFolder() throws IOException;

  /** Makes this folder and its parents, and reports each that was missing. */
  default void makeFolders(Consumer<Place> made) throws IOException {
    if (kind() != Location.Kind.FOLDER) {
      parent().orElseThrow().makeFolders(made);
      makeFolder();
      made.accept(this);
    }
  }

  /** Renames it, and replaces a file in one step. */
  void moveTo(Place target) throws IOException;

  /** Deletes a file, or a folder with what it holds. */
  void delete() throws IOException;

  /** The free bytes. */
  long room() throws IOException;
}

package fpa.format.input;

import fpa.core.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.List;

/** A file or folder that workers can reach: local, or on a file system that the jobs supply. */
@Internal
public interface Location extends Serializable {
  enum Kind {
    MISSING,
    FILE,
    FOLDER,
    OTHER
  }

  /** The path as the user gave it. */
  String name();

  /** The last part of the path. */
  String fileName();

  Kind kind() throws IOException;

  long size() throws IOException;

  InputStream open(long offset) throws IOException;

  /** A folder's entries, by name. */
  List<? extends Location> children() throws IOException;
}

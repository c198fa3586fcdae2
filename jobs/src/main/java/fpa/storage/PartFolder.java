package fpa.storage;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.format.input.Location;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * A folder of part files that tasks are writing. Until it is finished it holds {@code _temporary},
 * so that no reader takes it for an array.
 *
 * @param name what to call it in a message
 * @param mark the name of a file in {@code _temporary}, which says whose work this is
 */
@Internal
public record PartFolder(String name, Place place, String mark) implements Serializable {
  private static final String UNFINISHED = "_temporary";
  private static final String FINISHED = "_SUCCESS";
  private static final Pattern PART =
      Pattern.compile("\\.?(part-(r-)?\\d+(\\.snappy\\.parquet)?|_SUCCESS)(\\.crc)?");

  /** Whether fpa could have put this into a folder of parts. */
  static boolean isOurs(Place child) throws IOException {
    return child.fileName().equals(UNFINISHED)
        || (child.kind() == Location.Kind.FILE && PART.matcher(child.fileName()).matches());
  }

  boolean isBegun() throws IOException {
    return place.child(UNFINISHED).child(mark).kind() == Location.Kind.FILE;
  }

  /** Marks the folder as unfinished. Parts that it holds stay. */
  public void begin() throws IOException {
    place.child(UNFINISHED).makeFolders(made -> {});
    place.child(UNFINISHED).child(mark).create().close();
    place.child(FINISHED).delete();
  }

  /** Writes one part, whole or not at all. Two attempts at a part may run at once. */
  public void write(String part, Outputs.Contents contents) throws IOException {
    if (!isBegun()) {
      throw new InputException(
          "cannot write "
              + name
              + ": an executor does not see the driver's folder there; name a path that all"
              + " machines share");
    }
    place
        .child(part)
        .replace(place.child(UNFINISHED).child(UUID.randomUUID().toString()), contents);
  }

  /** Whether this process sees a part of that size. */
  public boolean holds(String part, long bytes) throws IOException {
    return place.child(part).kind() == Location.Kind.FILE && place.child(part).size() == bytes;
  }

  /** The bytes of the parts that it holds so far. */
  public long bytes() throws IOException {
    long bytes = 0;
    for (Place child : place.kind() == Location.Kind.FOLDER ? place.children() : List.<Place>of()) {
      bytes += child.kind() == Location.Kind.FILE ? child.size() : 0;
    }
    return bytes;
  }

  /** Removes all but the named parts, and marks the folder as whole. */
  public void finish(Set<String> parts) throws IOException {
    for (Place child : place.children()) {
      if (!parts.contains(child.fileName()) && !child.fileName().equals(UNFINISHED)) {
        child.delete();
      }
    }
    place.child(FINISHED).create().close();
    place.child(UNFINISHED).delete();
  }

  /** Puts the finished folder in the target's place. */
  void moveTo(Place target) throws IOException {
    if (place.equals(target)) {
      return;
    }
    if (place.isObjectStore()) {
      copyTo(new PartFolder(name, target, mark));
    } else if (target.kind() == Location.Kind.FOLDER) {
      swapWith(target);
    } else {
      place.moveTo(target);
    }
  }

  /** An object store moves one file at a time, so the target is marked as unfinished meanwhile. */
  private void copyTo(PartFolder target) throws IOException {
    target.begin();
    Set<String> parts = new HashSet<>();
    for (Place part : place.children()) {
      if (!part.fileName().equals(FINISHED)) {
        target.place.child(part.fileName()).delete();
        part.moveTo(target.place.child(part.fileName()));
        parts.add(part.fileName());
      }
    }
    target.finish(parts);
    place.delete();
  }

  /**
   * No file system swaps folders in one step, so the old one stands aside under a name that is
   * never swept.
   */
  private void swapWith(Place target) throws IOException {
    Place old = target.sibling(target.fileName() + ".replaced-" + UUID.randomUUID());
    Place real = target.sibling(target.fileName());
    target.moveTo(old);
    try {
      place.moveTo(real);
    } catch (IOException e) {
      old.moveTo(real);
      throw e;
    }
    old.delete();
  }
}

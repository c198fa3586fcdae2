package fpa.construct.finds;

import fpa.array.Shape;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.RefutedException;
import fpa.core.Remedy;
import fpa.core.Resources;
import fpa.format.document.FindFile;
import fpa.group.Find;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A find in this library's catalogue. Its name says what it is, so it is read only when its rows
 * are wanted.
 */
@Internal
public record StoredFind(Shape shape, int d, long rows) {
  /** The file that lists a catalogue's finds, oldest first. */
  public static final String INDEX = "index.txt";

  private static final String FOLDER = "construct/catalogue/";
  private static final Pattern NAME =
      Pattern.compile("n(\\d+)-lambda(\\d+)-d(\\d+)-rows(\\d+)\\.find");

  public static final List<StoredFind> ALL =
      Resources.lines(FOLDER + INDEX).stream().map(StoredFind::named).toList();

  private static StoredFind named(String fileName) {
    Matcher name = NAME.matcher(fileName);
    if (!name.matches()) {
      throw new IllegalStateException("the catalogue's index lists " + fileName);
    }
    return new StoredFind(
        new Shape(Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2))),
        Integer.parseInt(name.group(3)),
        Long.parseLong(name.group(4)));
  }

  /** Refuses a find that is not stored. */
  public static StoredFind of(Shape shape, int d, long rows) {
    StoredFind latest = null;
    for (StoredFind stored : ALL) {
      if (stored.shape.equals(shape) && stored.d == d) {
        if (stored.rows == rows) {
          return stored;
        }
        latest = stored;
      }
    }
    throw latest == null
        ? InputException.settledBy(
            Remedy.of(Remedy.Kind.LIST_FINDS), "the catalogue has no such array")
        : new InputException(
            "the catalogue has no such array; for this cell it has rows=" + latest.rows);
  }

  public String fileName() {
    return FindFile.fileName(shape, d, rows);
  }

  public Find load() {
    Find find = FindFile.parse(fileName(), String.join("\n", Resources.lines(FOLDER + fileName())));
    if (!FindFile.fileName(find.shape(), find.d(), find.rows()).equals(fileName())) {
      throw new RefutedException(fileName() + " claims another array than its name does");
    }
    return find;
  }
}

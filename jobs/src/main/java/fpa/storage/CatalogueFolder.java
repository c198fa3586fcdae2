package fpa.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.construct.Catalogue;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Location;
import fpa.core.Runner;
import fpa.find.FindChecks;
import fpa.find.StoredFind;
import fpa.format.document.FindFile;
import fpa.group.Find;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A folder of finds, each in a file that ends in .find. */
@Internal
public record CatalogueFolder(Place folder) {
  public List<Place> files() {
    try {
      if (folder.kind() != Location.Kind.FOLDER) {
        throw new InputException("the catalogue " + folder.name() + " is not a folder");
      }
      return folder.children().stream()
          .filter(file -> file.fileName().matches("(?s)[^.].*\\.find"))
          .sorted(Comparator.comparing(Place::fileName))
          .toList();
    } catch (IOException e) {
      throw InputException.cannot("read " + folder.name(), e);
    }
  }

  /** The stored catalogue with this folder's finds, which are verified. */
  public Catalogue load(Runner runner) {
    return catalogue(verified(runner));
  }

  /** The folder's finds by their files' names, after verifying each. */
  public Map<String, Find> verified(Runner runner) {
    Map<String, Find> finds = new LinkedHashMap<>();
    files().forEach(file -> finds.put(file.name(), FindFile.read(file)));
    new FindChecks(List.copyOf(finds.keySet()), List.copyOf(finds.values())).require(runner);
    return finds;
  }

  /** The stored catalogue with some verified finds. */
  public static Catalogue catalogue(Map<String, Find> finds) {
    Catalogue catalogue = Catalogue.STORED;
    for (Map.Entry<String, Find> find : finds.entrySet()) {
      catalogue = catalogue.with(find.getKey(), find.getValue());
    }
    return catalogue;
  }

  /**
   * Writes a verified find, and lists it if the folder has an index. An earlier find of that cell
   * and size is kept instead, since recipes may name it.
   *
   * @return the file, if it is new
   */
  public Optional<Place> add(Find find) {
    Place file = folder.child(FindFile.fileName(find.shape(), find.d(), find.rows()));
    Place index = folder.child(StoredFind.INDEX);
    try (Outputs outputs = new Outputs(true, () -> {})) {
      outputs.folder(folder);
      if (file.kind() != Location.Kind.MISSING) {
        return Optional.empty();
      }
      outputs.text(file, FindFile.print(find));
      if (index.kind() == Location.Kind.FILE) {
        try (InputStream in = index.open(0)) {
          outputs.text(index, new String(in.readAllBytes(), UTF_8) + file.fileName() + "\n");
        }
      }
      outputs.commit();
      return Optional.of(file);
    } catch (IOException e) {
      throw InputException.cannot("write " + file.name(), e);
    }
  }

  /** Removes a find that a larger one replaces. */
  public void remove(Place file) {
    try {
      file.delete();
    } catch (IOException e) {
      throw InputException.cannot("replace " + file.name(), e);
    }
  }
}

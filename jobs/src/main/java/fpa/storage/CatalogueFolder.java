package fpa.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.construct.Catalogue;
import fpa.construct.UnionChecks;
import fpa.construct.UnionFile;
import fpa.construct.finds.FindChecks;
import fpa.construct.finds.StoredFind;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Location;
import fpa.core.Runner;
import fpa.format.document.FindFile;
import fpa.group.Find;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A folder of finds and of unions of cosets, in files that end in .find and .union. */
@Internal
public record CatalogueFolder(Place folder) {
  /** Those of the finds. */
  public List<Place> files() {
    return files(".find");
  }

  private List<Place> files(String ending) {
    try {
      if (folder.kind() != Location.Kind.FOLDER) {
        throw new InputException("the catalogue " + folder.name() + " is not a folder");
      }
      return folder.children().stream()
          .filter(file -> file.fileName().endsWith(ending) && !file.fileName().startsWith("."))
          .sorted(Comparator.comparing(Place::fileName))
          .toList();
    } catch (IOException e) {
      throw InputException.cannot("read " + folder.name(), e);
    }
  }

  /** The stored catalogue with this folder's arrays, which are verified. */
  public Catalogue load(Runner runner) {
    return catalogue(verified(runner), verifiedUnions(runner));
  }

  public List<Catalogue.Entry> verifiedUnions(Runner runner) {
    return new UnionChecks(files(UnionFile.ENDING).stream().map(UnionFile::read).toList())
        .verified(runner);
  }

  /** The folder's finds by their files' names, after verifying each. */
  public Map<String, Find> verified(Runner runner) {
    Map<String, Find> finds = new LinkedHashMap<>();
    files().forEach(file -> finds.put(file.name(), FindFile.read(file)));
    new FindChecks(List.copyOf(finds.keySet()), List.copyOf(finds.values())).require(runner);
    return finds;
  }

  /** The stored catalogue with some verified finds and unions. */
  public static Catalogue catalogue(Map<String, Find> finds, Collection<Catalogue.Entry> unions) {
    Catalogue catalogue = Catalogue.STORED;
    for (Map.Entry<String, Find> find : finds.entrySet()) {
      catalogue = catalogue.with(find.getKey(), find.getValue());
    }
    for (Catalogue.Entry union : unions) {
      catalogue = catalogue.with(union);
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
    return add(FindFile.fileName(find.shape(), find.d(), find.rows()), FindFile.print(find), true);
  }

  /** The same for a verified union, which no index lists. */
  public Optional<Place> add(Catalogue.Entry union) {
    return add(UnionFile.fileName(union), UnionFile.print(union), false);
  }

  private Optional<Place> add(String name, String text, boolean indexed) {
    Place file = folder.child(name);
    Place index = folder.child(StoredFind.INDEX);
    try (Outputs outputs = new Outputs(true, () -> {})) {
      outputs.folder(folder);
      if (file.kind() != Location.Kind.MISSING) {
        return Optional.empty();
      }
      outputs.text(file, text);
      if (indexed && index.kind() == Location.Kind.FILE) {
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

  /** Removes an array that a larger one replaces. */
  public void remove(Place file) {
    try {
      file.delete();
    } catch (IOException e) {
      throw InputException.cannot("replace " + file.name(), e);
    }
  }
}

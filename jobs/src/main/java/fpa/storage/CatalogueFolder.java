package fpa.storage;

import fpa.construct.Catalogue;
import fpa.construct.StoredArray;
import fpa.construct.StoredChecks;
import fpa.construct.StoredRecipe;
import fpa.construct.finds.StoredFind;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.format.input.Location;
import fpa.format.input.Text;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A folder of finds and of unions of cosets, each in a file of its own. The source of fpa's own
 * catalogue, which has a list of entries and a file for each length, can only be added to.
 */
@Internal
public final class CatalogueFolder {
  private final Place folder;

  /** By shape and distance. */
  private final Map<List<Object>, Place> improved = new HashMap<>();

  public CatalogueFolder(Place folder) {
    this.folder = folder;
  }

  private boolean isPacked() throws IOException {
    return folder.kind() == Location.Kind.FOLDER
        && folder.child(Catalogue.ENTRIES).kind() == Location.Kind.FILE
        && folder.children().stream().anyMatch(file -> file.fileName().endsWith(".finds"));
  }

  /** The folder's arrays by their files' paths, finds first, after verifying each. */
  public Map<String, StoredArray> verified(Runner runner) {
    Map<String, StoredArray> arrays = new LinkedHashMap<>();
    try {
      if (folder.kind() != Location.Kind.FOLDER) {
        throw new InputException("the catalogue " + folder.name() + " is not a folder");
      }
      if (isPacked()) {
        throw new InputException(
            folder.name()
                + " is the source of fpa's own catalogue, which is read once it is built; 'fpa"
                + " catalogue --check' verifies it");
      }
      for (String ending : List.of(StoredArray.FIND, StoredArray.UNION)) {
        folder.children().stream()
            .filter(
                file ->
                    file.fileName().toLowerCase(Locale.ROOT).endsWith(ending)
                        && !file.fileName().startsWith("."))
            .sorted(Comparator.comparing(Place::fileName))
            .forEach(file -> arrays.put(file.name(), StoredArray.read(file)));
      }
    } catch (IOException e) {
      throw InputException.cannot("read " + folder.name(), e);
    }
    StoredChecks.require(arrays, runner);
    return arrays;
  }

  /**
   * Writes verified arrays, all or none. An earlier one of the same cell and size is kept instead,
   * since recipes may name it.
   *
   * @return for each, its file if it is new
   */
  public List<Optional<Place>> add(List<StoredArray> arrays, Runner runner) {
    try (Outputs outputs = new Outputs(true, () -> {})) {
      Map<Place, String> texts = new LinkedHashMap<>();
      List<Optional<Place>> files = new ArrayList<>();
      boolean packed = isPacked();
      for (StoredArray array : arrays) {
        files.add(packed ? addPacked(array, texts) : addFile(array, texts, runner));
      }
      outputs.folder(folder);
      texts.forEach(outputs::text);
      outputs.commit();
      return files;
    } catch (IOException e) {
      throw InputException.cannot("write to " + folder.name(), e);
    }
  }

  private Optional<Place> addFile(StoredArray array, Map<Place, String> texts, Runner runner)
      throws IOException {
    Place file = folder.child(array.fileName());
    if (file.kind() == Location.Kind.MISSING) {
      return texts.putIfAbsent(file, array.text()) == null ? Optional.of(file) : Optional.empty();
    }
    try {
      StoredArray earlier = StoredArray.read(file);
      if (!earlier.fileName().equals(array.fileName())) {
        throw new InputException(file.name() + " holds another array than its name says");
      }
      if (!earlier.text().equals(array.text())) {
        int unused = earlier.verify(file.name(), runner);
      }
    } catch (InputException e) {
      throw new InputException(
          "nothing is added, since a damaged file is in the way; move it aside: " + e.getMessage(),
          e);
    }
    return Optional.empty();
  }

  private Optional<Place> addPacked(StoredArray array, Map<Place, String> texts)
      throws IOException {
    StoredFind find = new StoredFind(array.composition(), array.d(), array.rows());
    Place entries = folder.child(Catalogue.ENTRIES);
    String listed = textOf(entries, texts);
    Catalogue.Entry claim =
        new Catalogue.Entry(array.composition(), array.d(), BigInteger.valueOf(array.rows()), "");
    if (listed.contains("\n" + claim.line())) {
      return Optional.empty();
    }
    if (array instanceof StoredRecipe union) {
      texts.put(entries, listed + union.entry().line() + "\n");
      return Optional.of(entries);
    }
    Place file = folder.child(find.fileName());
    texts.put(file, textOf(file, texts) + array.text());
    texts.put(entries, listed + claim.line() + find.recipe() + "\n");
    return Optional.of(file);
  }

  private static String textOf(Place file, Map<Place, String> texts) throws IOException {
    String text = texts.get(file);
    return text != null ? text : file.kind() == Location.Kind.MISSING ? "" : Text.read(file);
  }

  /**
   * Adds what a search has verified, and removes the smaller array of its cell if this object added
   * that.
   *
   * @param held the folder's arrays, which are kept up to date
   */
  public Optional<Place> improve(StoredArray array, Map<String, StoredArray> held) {
    Optional<Place> file = add(List.of(array), Runner.inProcess(1)).get(0);
    if (file.isPresent()) {
      held.put(file.get().name(), array);
      Place smaller = improved.put(List.of(array.composition(), array.d()), file.get());
      if (smaller != null) {
        held.remove(smaller.name());
        try {
          smaller.delete();
        } catch (IOException e) {
          throw InputException.cannot("replace " + smaller.name(), e);
        }
      }
    }
    return file;
  }
}

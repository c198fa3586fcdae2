package fpa.construct.finds;

import fpa.array.Composition;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Remedy;
import fpa.core.Resources;
import fpa.format.document.FindFile;
import fpa.group.Find;

/** A find in this library's catalogue, which holds those of one length in one file. */
@Internal
public record StoredFind(Composition composition, int d, long rows) {
  /** The folder of those files among the resources. */
  public static final String FOLDER = "construct/catalogue/";

  /** That of the file that holds it. */
  public String fileName() {
    return "n" + composition.n() + ".finds";
  }

  public String recipe() {
    return "found(" + composition.arguments() + ",d=" + d + ",rows=" + rows + ")";
  }

  /** Refuses a find that is not stored. */
  public Find load() {
    String text = Resources.text(FOLDER + fileName()).orElse("").replace("\r", "");
    String claim = "\n" + FindFile.claim(composition, d);
    int at = text.indexOf(claim + rows + "\n");
    if (at < 0) {
      int latest = text.lastIndexOf(claim);
      throw latest < 0
          ? InputException.settledBy(
              Remedy.of(Remedy.Kind.LIST_FINDS), "the catalogue has no such array")
          : new InputException(
              "the catalogue has no such array; for this cell it has rows="
                  + text.substring(latest + claim.length(), text.indexOf('\n', latest + 1)));
    }
    int end = text.indexOf(FindFile.MAGIC, at);
    return FindFile.parse(
        recipe(),
        text.substring(text.lastIndexOf(FindFile.MAGIC, at), end < 0 ? text.length() : end));
  }
}

package fpa.cli.option;

import fpa.construct.Catalogue;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.storage.CatalogueFolder;
import fpa.storage.Place;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that plan arrays. */
@Internal
public final class CatalogueOption {
  @Option(
      names = "--catalogue",
      order = 80,
      paramLabel = "DIR",
      description = "Also use the finds in this folder, after verifying them.")
  public @Nullable String folder;

  @Option(
      names = "--no-stored-finds",
      order = 81,
      description =
          "Leave out the finds and derived arrays that come with fpa, to see what the constructions"
              + " or your own finds give.")
  boolean withoutStored;

  /** What comes with fpa, unless it is left out. */
  public Catalogue stored() {
    return withoutStored ? Catalogue.EMPTY : Catalogue.STORED;
  }

  public Catalogue load(Runner runner) {
    return folder == null
        ? stored()
        : stored().with(new CatalogueFolder(Place.of(folder)).verified(runner));
  }

  /** Verifies the folder at once, but reads what comes with fpa only if it is wanted. */
  public Supplier<Catalogue> open(Runner runner) {
    if (folder == null) {
      return this::stored;
    }
    Catalogue loaded = load(runner);
    return () -> loaded;
  }
}

package fpa.cli.option;

import fpa.construct.Catalogue;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.storage.CatalogueFolder;
import fpa.storage.Place;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that plan arrays. */
@Internal
public final class CatalogueOption {
  @Option(
      names = "--catalogue",
      order = 80,
      paramLabel = "DIR",
      description = "Also use the finds in this folder, after verifying them.")
  public @Nullable String folder;

  public Catalogue load(Runner runner) {
    return folder == null ? Catalogue.STORED : new CatalogueFolder(Place.of(folder)).load(runner);
  }
}

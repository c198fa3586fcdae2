package fpa.cli.option;

import fpa.cli.engine.Engine;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.search.task.SavedSearch;
import fpa.storage.Place;
import fpa.storage.Snapshots;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the jobs that can go on after being killed. */
@Internal
public final class CheckpointOption {

  @Option(
      names = "--checkpoint",
      order = 90,
      paramLabel = "DIR",
      description = "Record progress in this folder, and go on from what it holds.")
  public @Nullable String folder;

  /** The address of the folder, if the user named one. */
  public Optional<URI> address() {
    return Optional.ofNullable(folder)
        .map(path -> Place.of(path).uri().normalize())
        .map(uri -> URI.create(uri.toString().replaceFirst("/$", "")));
  }

  /** The engine, behind the checkpoint if the user named one. */
  public Runner resuming(Engine engine) {
    return folder == null ? engine : engine.resuming(folder);
  }

  /** The checkpoint of a search, if the user named one. */
  public Optional<Snapshots> snapshots(Engine engine) {
    return Optional.ofNullable(folder).map(engine::snapshots);
  }

  /** The state that it holds. The flag is that of {@link SavedSearch}. */
  public SavedSearch savedSearch(Engine engine, boolean exactOnly) {
    return snapshots(engine)
        .map(each -> new SavedSearch(each.load().orElse(new long[0]), exactOnly, each::save))
        .orElseGet(SavedSearch::new);
  }
}

package fpa.storage;

import fpa.core.InputException;
import fpa.core.Internal;
import java.io.IOException;
import java.util.Optional;

/** A checkpoint that holds only the latest state of a job. */
@Internal
public final class Snapshots {
  private final Place folder;
  private final Journal journal;

  public Snapshots(Place folder, String fingerprint, String command) {
    this.folder = folder;
    this.journal = Journal.open(folder, fingerprint, command);
  }

  /** The state last saved, unless there is none or it is torn. */
  public Optional<long[]> load() {
    try {
      return Optional.ofNullable((long[]) journal.next());
    } catch (IOException e) {
      throw InputException.cannot("use the checkpoint " + folder.name(), e);
    }
  }

  public void save(long[] state) {
    try {
      journal.replaceAll(state);
    } catch (IOException e) {
      throw new IllegalStateException(
          "cannot use the checkpoint " + folder.name() + ": " + e.getMessage(), e);
    }
  }
}

package fpa.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.format.input.Location;
import fpa.format.input.Text;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A checkpoint that holds only the latest state of a job. */
@Internal
public final class Snapshots {
  private static final String OUTPUTS = "outputs.txt";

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

  /** The digest and address of each output that the job has written. */
  List<String> outputs() throws IOException {
    Place file = folder.child(OUTPUTS);
    return file.kind() == Location.Kind.MISSING ? List.of() : Text.read(file).lines().toList();
  }

  void addOutput(String version) throws IOException {
    String text =
        Stream.concat(outputs().stream(), Stream.of(version))
            .distinct()
            .collect(Collectors.joining("\n", "", "\n"));
    folder
        .child(OUTPUTS)
        .replace(folder.child("partial.fpa"), out -> out.write(text.getBytes(UTF_8)));
  }

  /** Whether it has a state, and the command that began it named this output. */
  boolean wasRunWithOutput(String path) throws IOException {
    return journal.peek() != null
        && Pattern.compile(" --out[ =]" + Pattern.quote(path) + "( |$)")
            .matcher(journal.command())
            .find();
  }
}

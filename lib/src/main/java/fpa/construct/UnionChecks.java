package fpa.construct;

import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import java.util.List;

/** Verifies stored unions of cosets, each as a task of its own. */
@Internal
public record UnionChecks(List<UnionFile> files) implements Job<String> {
  /** Their entries, once all are what they claim. */
  public List<Catalogue.Entry> verified(Runner runner) {
    runner.run(this, name -> {});
    return files.stream().map(UnionFile::entry).toList();
  }

  @Override
  public String name() {
    return "verify unions of cosets";
  }

  @Override
  public long tasks() {
    return files.size();
  }

  @Override
  public double seconds() {
    return 0.5 * files.size();
  }

  @Override
  public String run(long task) {
    UnionFile file = files.get((int) task);
    file.verify();
    return file.name();
  }
}

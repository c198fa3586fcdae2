package fpa.construct.finds;

import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.RefutedException;
import fpa.core.Runner;
import fpa.group.Find;
import java.util.List;

/** Verifies many finds, each as a task of its own. */
@Internal
public record FindChecks(List<String> names, List<Find> finds) implements Job<String> {
  /** Refutes the first that is not what it claims. */
  public void require(Runner runner) {
    runner.run(
        this,
        fault -> {
          if (!fault.isEmpty()) {
            throw new RefutedException(fault);
          }
        });
  }

  @Override
  public String name() {
    return "verify finds";
  }

  @Override
  public long tasks() {
    return finds.size();
  }

  @Override
  public double seconds() {
    return finds.stream().mapToDouble(find -> 1e-7 * find.rows() * find.shape().n()).sum();
  }

  @Override
  public String run(long task) {
    try {
      VerifiedFind unused =
          VerifiedFind.of(names.get((int) task), finds.get((int) task), Runner.inProcess(1));
      return "";
    } catch (RefutedException e) {
      return String.valueOf(e.getMessage());
    }
  }
}

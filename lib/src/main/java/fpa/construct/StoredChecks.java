package fpa.construct;

import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.RefutedException;
import fpa.core.Runner;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Verifies many stored arrays, each as a task of its own. */
@Internal
public final class StoredChecks implements Job<String> {
  private final List<String> names;
  private final List<StoredArray> arrays;

  private StoredChecks(Map<String, StoredArray> byName) {
    names = List.copyOf(byName.keySet());
    arrays = List.copyOf(byName.values());
  }

  /** Refutes the first that is not what it claims. */
  public static void require(Map<String, StoredArray> byName, Runner runner) {
    runner.run(
        new StoredChecks(byName),
        fault -> {
          if (!fault.isEmpty()) {
            throw new RefutedException(fault);
          }
        });
  }

  /** The same for entries of the library's own catalogue. */
  public static void require(List<Catalogue.Entry> entries, Runner runner) {
    Map<String, StoredArray> byName = new LinkedHashMap<>();
    entries.forEach(entry -> byName.put(entry.line(), StoredArray.of(entry)));
    require(byName, runner);
  }

  @Override
  public String name() {
    return "verify finds";
  }

  @Override
  public long tasks() {
    return arrays.size();
  }

  @Override
  public double seconds() {
    return arrays.stream()
        .mapToDouble(
            array ->
                array instanceof StoredRecipe ? 0.5 : 1e-7 * array.rows() * array.composition().n())
        .sum();
  }

  @Override
  public String run(long task) {
    try {
      int unused = arrays.get((int) task).verify(names.get((int) task), Runner.inProcess(1));
      return "";
    } catch (RefutedException e) {
      return String.valueOf(e.getMessage());
    }
  }
}

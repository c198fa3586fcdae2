package fpa.design;

import fpa.core.Internal;
import fpa.core.Resources;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A line of a file of matrices over groups. Its entries are parsed only when they are needed. */
@Internal
public record StoredMatrix(int n, AbelianGroup group, int height, String entries)
    implements Serializable {
  /** Stands for the entry "-". */
  static final int BLANK = -1;

  public static final List<StoredMatrix> DIFFERENCES = load("difference-matrices.txt");
  static final List<StoredMatrix> BASE_RUNS = load("base-runs.txt");

  private static List<StoredMatrix> load(String name) {
    List<StoredMatrix> matrices = new ArrayList<>();
    for (String line : Resources.lines("design/" + name)) {
      String[] fields = line.split(";", -1);
      matrices.add(
          new StoredMatrix(
              Integer.parseInt(fields[0]),
              new AbelianGroup(Arrays.stream(fields[1].split(" ")).map(Integer::valueOf).toList()),
              fields[2].split(",", -1).length,
              fields[2]));
    }
    return List.copyOf(matrices);
  }

  int[][] rows() {
    return Arrays.stream(entries.split(","))
        .map(
            row ->
                Arrays.stream(row.split(" "))
                    .mapToInt(entry -> entry.equals("-") ? BLANK : Integer.parseInt(entry))
                    .toArray())
        .toArray(int[][]::new);
  }
}

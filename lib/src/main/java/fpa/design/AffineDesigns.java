package fpa.design;

import fpa.array.UserMatrix;
import fpa.core.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Checks an affine resolvable design, given as a block of points on each row. */
@Internal
public final class AffineDesigns {
  private static final String WHAT = "an affine resolvable design";

  private AffineDesigns() {}

  /**
   * The blocks may come in any order. A factor says, for each point, which block of a class has it.
   */
  public static OrthogonalArray checked(UserMatrix table) {
    Incidence blocks = new Incidence(table, WHAT);
    int v = blocks.points();
    int k = table.width();
    if (v % k != 0) {
      throw table.isNot(WHAT, "blocks of " + k + " points cannot partition " + v);
    }
    List<List<Integer>> classes = new ArrayList<>();
    int[] classOf = new int[table.height()];
    for (int j = 0; j < table.height(); j++) {
      int block = j;
      classOf[j] =
          IntStream.range(0, j)
              .filter(i -> blocks.common(i, block) == 0)
              .map(i -> classOf[i])
              .findFirst()
              .orElse(classes.size());
      if (classOf[j] == classes.size()) {
        classes.add(new ArrayList<>());
      }
      classes.get(classOf[j]).add(j);
      for (int i = 0; i < j; i++) {
        long common = blocks.common(i, j);
        if (common * v != (classOf[i] == classOf[j] ? 0 : (long) k * k)) {
          throw table.isNot(
              WHAT,
              "blocks "
                  + (i + 1)
                  + " and "
                  + (j + 1)
                  + " share "
                  + common
                  + " points, where parallel blocks share none and others k^2/v = "
                  + k
                  + "^2/"
                  + v);
        }
      }
    }
    int[][] factors = new int[classes.size()][v];
    for (int c = 0; c < classes.size(); c++) {
      List<Integer> parallel = classes.get(c);
      if (parallel.size() != v / k) {
        throw table.isNot(
            WHAT,
            "the blocks parallel to block " + (parallel.get(0) + 1) + " do not cover the points");
      }
      for (int level = 0; level < parallel.size(); level++) {
        for (int point : blocks.block(parallel.get(level))) {
          factors[c][point] = level;
        }
      }
    }
    return new OrthogonalArray(v, factors.length, v / k, factor -> factors[factor]);
  }
}

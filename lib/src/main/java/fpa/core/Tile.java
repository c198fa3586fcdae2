package fpa.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;

/**
 * One of side × side parts of the work on two blocks: a slice of the first, and one of the second.
 */
@Internal
public record Tile(int side, int first, int second) {
  /** Shorter tasks would spend much of their time on being scheduled and laying out their rows. */
  private static final double LEAST_SECONDS = 0.05;

  /** Tasks up to this long leave a backlog, on which a cluster can grow. */
  private static final double USUAL_SECONDS = 2;

  private static final int ENOUGH_TASKS = 4096;
  private static final int TASKS_PER_CORE = 4;

  public static Tile at(int side, long task) {
    return new Tile(side, (int) (task / side % side), (int) (task % side));
  }

  /** The side that gives every core work, for pairs of blocks that take so many seconds each. */
  public static int sideFor(long pairs, double seconds, int cores) {
    double wanted =
        Math.max(
            (double) TASKS_PER_CORE * cores,
            Math.min(ENOUGH_TASKS, pairs * seconds / USUAL_SECONDS));
    return (int)
        Math.max(
            1, Math.min(Math.ceil(Math.sqrt(wanted / pairs)), Math.sqrt(seconds / LEAST_SECONDS)));
  }

  /**
   * Takes the results of tiles in order, and merges those of whole pairs. So neither an answer nor
   * a checkpoint depends on the side.
   */
  public static <R> Predicate<R> joining(int side, BinaryOperator<R> join, Predicate<R> merge) {
    List<R> tiles = new ArrayList<>();
    return result -> {
      tiles.add(result);
      if (tiles.size() < side * side) {
        return true;
      }
      R whole = tiles.stream().reduce(join).orElseThrow();
      tiles.clear();
      return merge.test(whole);
    };
  }
}

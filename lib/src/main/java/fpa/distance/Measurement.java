package fpa.distance;

import fpa.array.RowBlock;
import fpa.core.BlockPair;
import fpa.core.Blocks;
import fpa.core.InputException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/** The search for the closest pair among packed pieces, by one method or another. */
final class Measurement {
  /** Below this time for all pairs, nothing else is worth planning. */
  private static final double WORTH_PLANNING_SECONDS = 0.4;

  final Blocks<Piece> pieces;
  final Census census;
  final Tally tally;
  final boolean vector;
  private final RowBlock shape;
  private final int stopBelow;

  /**
   * The shape is an empty block like those of the pieces.
   *
   * @param stopBelow the distance under which the run stops
   */
  Measurement(
      Blocks<Piece> pieces,
      Census census,
      RowBlock shape,
      Tally tally,
      boolean vector,
      int stopBelow) {
    this.pieces = pieces;
    this.census = census;
    this.shape = shape;
    this.tally = tally;
    this.vector = vector;
    this.stopBelow = stopBelow;
  }

  /** The vector kernel takes about a nanosecond for each place of 1,000 pairs. */
  static double seconds(long rows, int n, boolean distribution) {
    return (rows / (distribution ? 4e10 : 2e12) + 5e-9) * rows * n;
  }

  /** What the pieces hold, by which a checkpoint knows them. */
  String input() {
    return census.rows
        + " rows of length "
        + shape.n()
        + " with digest "
        + Long.toHexString(census.digest);
  }

  /**
   * Tries the methods that compare fewer pairs, and returns whether one of them settled it.
   *
   * @param named whether the user named the symmetries, which are then proved whatever the method
   */
  boolean shortcut(Method method, List<int[]> symmetries, boolean named) {
    boolean planning =
        method == Method.AUTO
            && seconds(census.rows, shape.n(), false) > WORTH_PLANNING_SECONDS
            && !pieces.resumes(pairsStage());
    boolean required = named || method == Method.SYMMETRY;
    boolean fit = RowOrbits.fit(census.rows, shape.wordsPerRow());
    if (required && (symmetries.isEmpty() || !fit)) {
      throw new InputException(
          symmetries.isEmpty()
              ? "the symmetry method needs generators: name some, or a recipe or a file of orbits"
                  + " that has them"
              : "proving symmetries holds all "
                  + census.rows
                  + " rows in this process, which is past the limit of its heap, or of 2^29 words");
    }
    if (required || (planning && fit && !symmetries.isEmpty())) {
      RowOrbits orbits = new RowOrbits(RowBlock.joined(pieces.summarize(piece -> piece.block)));
      for (int i = 0; i < symmetries.size(); i++) {
        orbits.close(symmetries.get(i), i + 1);
      }
      NumberedRows representatives = orbits.representatives();
      // With many orbits left, buckets may do better.
      if (method == Method.SYMMETRY
          || (method == Method.AUTO
              && representatives.count() <= Math.max(20_000, census.rows / 100))) {
        probe(representatives);
        return finish(Method.SYMMETRY, true);
      }
    }
    return (planning || method == Method.BUCKETS)
        && new Buckets(this).run(method == Method.BUCKETS);
  }

  void allPairs(boolean distribution) {
    UUID run = new UUID(System.nanoTime(), ThreadLocalRandom.current().nextLong());
    long before = tally.tasks;
    pieces.pairs(
        pairsStage(),
        () ->
            new ScanTask(run, census.starts, tally.closest.copy(), vector, stopBelow, distribution),
        this::take);
    finish(
        Method.PAIRS,
        tally.tasks - before == BlockPair.count(census.starts.length)
            || tally.closest.distance == 0);
  }

  private Blocks.Stage pairsStage() {
    return new Blocks.Stage("compare rows", input(), 0);
  }

  void probe(NumberedRows rows) {
    pieces
        .summarize(new Probe(rows, census.starts, tally.closest.copy(), vector))
        .forEach(tally::add);
  }

  /** Merges a task's result, and says whether to go on. */
  boolean take(long[] result) {
    tally.add(result);
    return !isRefuted();
  }

  boolean isRefuted() {
    return tally.closest.distance < stopBelow;
  }

  /** Records the method, and whether the closest pair is known to be the closest. */
  boolean finish(Method method, boolean complete) {
    tally.method = method;
    tally.complete = complete;
    return true;
  }
}

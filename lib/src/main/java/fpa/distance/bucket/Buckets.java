package fpa.distance.bucket;

import fpa.array.RowBlock;
import fpa.core.Blocks;
import fpa.core.Internal;
import fpa.distance.kernel.Closest;
import fpa.distance.kernel.NumberedRows;
import fpa.distance.kernel.Screen;
import fpa.distance.pack.Census;
import fpa.distance.pack.Piece;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The bucket method. The first rows are compared with all, which gives the first pair at some
 * distance. It remains to look for a closer one, and a {@link Cover} finds all of those. Far
 * cheaper covers of smaller distances go first, since any pair that one finds is the answer.
 */
@Internal
public record Buckets(Host measurement) {
  /** The measurement that the buckets work for. */
  public interface Host {
    Blocks<Piece> pieces();

    Census census();

    /** The closest pair so far. */
    Closest closest();

    boolean vector();

    /** What the pieces hold, by which a checkpoint knows them. */
    String input();

    /** Compares a few rows with all that come after them. */
    void probe(NumberedRows rows);

    /** Merges a task's result, and says whether to go on. */
    boolean take(long[] result);

    boolean isRefuted();
  }

  /** How far the buckets got. */
  public enum Outcome {
    /** The closest pair so far is the closest. */
    SETTLED,
    /** A pair breaks the claimed distance, and a closer one may exist. */
    STOPPED,
    LEFT_TO_ALL_PAIRS
  }

  /** The share of all pairs that the first rows may take. */
  private static final int ROWS_PER_PROBE = 400;

  /**
   * So few rows are compared without the vector kernel, which would be compiled for the wrong work.
   */
  private static final int FIRST_PROBES = 4;

  /** More probes seldom lower the distance so far. */
  private static final int MAX_PROBES = 1024;

  /**
   * A sample of this size shows any key that holds a hundredth of the rows, and is quick to hash.
   */
  private static final int SAMPLE_WORDS = 1 << 13;

  private static final int MIN_SAMPLE_ROWS = 256;

  /**
   * Buckets must promise this much of the time of all pairs, which allows for the model's error.
   */
  private static final double WORTHWHILE = 0.6;

  /** What a cheaper cover may cost, of the next step. */
  private static final double GAMBLE = 0.04;

  /** What it costs to run the code of the buckets at all. */
  private static final double COMPILE_SECONDS = 0.3;

  /** Unless forced, it leaves the work to all pairs where they cost less. */
  public Outcome run(boolean forced) {
    long rows = measurement.census().rows();
    long[] starts = measurement.census().starts();
    int wordsPerRow = probe(FIRST_PROBES).wordsPerRow();
    if (rows < 2) {
      return Outcome.SETTLED;
    }
    long step =
        Math.max(1, rows / Math.max(MIN_SAMPLE_ROWS, SAMPLE_WORDS / Math.max(4, wordsPerRow)));
    RowBlock sample =
        RowBlock.joined(
            measurement
                .pieces()
                .summarize(piece -> sample(piece.block(), starts[piece.index()], step)));
    if (!forced && !isPromising(costs(sample))) {
      return Outcome.LEFT_TO_ALL_PAIRS;
    }
    probe((int) Math.min(MAX_PROBES, rows / ROWS_PER_PROBE + 1));
    int distance = measurement.closest().distance();
    if (distance == 0 || measurement.isRefuted()) {
      return distance == 0 ? Outcome.SETTLED : Outcome.STOPPED;
    }
    BucketCosts costs = costs(sample);
    for (Cover cover : coversToTry(costs, distance - 1, forced)) {
      scan(cover, costs);
      if (measurement.isRefuted()
          || measurement.closest().distance() <= cover.distance()
          || cover.distance() == distance - 1) {
        return measurement.isRefuted() ? Outcome.STOPPED : Outcome.SETTLED;
      }
    }
    return Outcome.LEFT_TO_ALL_PAIRS;
  }

  /**
   * The rows whose numbers hash to a multiple of the step, so that no period of the array is
   * missed.
   */
  private static RowBlock sample(RowBlock block, long start, long step) {
    int[] rows =
        IntStream.range(0, block.rows())
            .filter(row -> Census.mix(Census.mix(0, start + row), 0) % step == 0)
            .toArray();
    return block.select(rows, 0, rows.length);
  }

  /**
   * The covers to try, cheapest first. The last reaches the given distance, if that is worthwhile.
   */
  private static List<Cover> coversToTry(BucketCosts costs, int distance, boolean forced) {
    Deque<Cover> covers = new ArrayDeque<>();
    double next = costs.allPairs();
    Cover top = costs.best(distance);
    if (forced
        || (costs.expected(top) < WORTHWHILE * next && costs.measured(top) < WORTHWHILE * next)) {
      covers.push(top);
      next = Math.min(next, costs.expected(top));
    }
    for (int within = distance - 1; within >= 0; within -= 1 + within / 16) {
      Cover cover = costs.best(within);
      if (costs.expected(cover) < GAMBLE * next) {
        if (costs.measured(cover) > 1.5 * GAMBLE * next) {
          break;
        }
        covers.push(cover);
        next = costs.expected(cover);
      }
    }
    return List.copyOf(covers);
  }

  /** Compares so many of the first rows with all, and returns them. */
  private RowBlock probe(int count) {
    long[] starts = measurement.census().starts();
    RowBlock first =
        RowBlock.joined(
            measurement
                .pieces()
                .summarize(
                    piece ->
                        piece.block().slice(0, (int) Math.max(0, count - starts[piece.index()]))));
    measurement.probe(new NumberedRows(first, 0));
    return first;
  }

  private BucketCosts costs(RowBlock sample) {
    int columns = Screen.cheapest(sample, measurement.closest().distance(), 512).paddedColumns();
    return new BucketCosts(
        sample, measurement.census().rows(), columns, measurement.pieces().shuffleCost());
  }

  /** Short work goes on only if the distance so far already favours buckets. */
  private boolean isPromising(BucketCosts costs) {
    return COMPILE_SECONDS < GAMBLE * costs.allPairs()
        || costs.expected(costs.best(Math.max(0, measurement.closest().distance() - 1)))
                + COMPILE_SECONDS
            < WORTHWHILE * costs.allPairs();
  }

  private void scan(Cover cover, BucketCosts costs) {
    RowBlock sample = costs.sample();
    List<BucketCosts.Pass> passes = costs.passes(cover, measurement.census().starts());
    int done = 0;
    for (BucketCosts.Pass pass : passes) {
      String name = "buckets within " + cover.distance() + ", " + ++done + " of " + passes.size();
      measurement
          .pieces()
          .shuffle(
              new Blocks.Stage(
                  name,
                  measurement.input()
                      + ", "
                      + name
                      + " by "
                      + cover.units()
                      + " units and "
                      + cover.blocks()
                      + " blocks",
                  0),
              pass.dealer(),
              () ->
                  new BucketTask(
                      sample.n(),
                      sample.symbols(),
                      pass.keys(),
                      measurement.closest().within(cover.distance()),
                      measurement.vector()),
              measurement::take);
      if (measurement.isRefuted()) {
        return;
      }
    }
  }
}

package fpa.distance.bucket;

import fpa.array.RowBlock;
import fpa.core.Blocks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The cost model of the bucket method, in seconds of one core. It takes places to be independent in
 * choosing a cover, and then measures that cover's buckets on a sample.
 *
 * @param shuffleSeconds what it costs to move a packed word, and to start a shuffle
 */
record BucketCosts(RowBlock sample, long rows, int columns, Blocks.ShuffleCost shuffleSeconds) {
  /** Each set costs a sort of all rows, so larger covers never win. */
  private static final int MAX_SETS = 2000;

  private static final int MAX_SIZE = 4;
  private static final int MAX_BLOCKS = 16;

  /**
   * Measured costs: of one word of a pair compared directly, and of laying out a row and its
   * columns.
   */
  private static final double WORD_SECONDS = 7e-10;

  private static final double LAYOUT_ROW_SECONDS = 4e-8;
  private static final double LAYOUT_COLUMN_SECONDS = 2e-9;

  /** About the most tasks in a shuffle that one driver schedules well. */
  private static final int MAX_TASKS = 10_000;

  /** The most words that one task should have to hold. */
  private static final int TASK_WORDS = 1 << 22;

  /** For one column of one pair, in the vector kernel. */
  private static final double COLUMN_SECONDS = 8e-13;

  double allPairs() {
    return rows / 2.0 * rows * columns * COLUMN_SECONDS;
  }

  /** The cover that the model expects to be cheapest. */
  Cover best(int distance) {
    List<Cover> covers = new ArrayList<>(List.of(new Cover(distance, 1, 1)));
    for (int size = 2; size <= MAX_SIZE; size++) {
      for (int blocks = 1; blocks <= MAX_BLOCKS; blocks++) {
        Cover cover = new Cover(distance, blocks, size);
        if (cover.units() <= sample.n() && cover.count(size) <= MAX_SETS) {
          covers.add(cover);
        }
      }
    }
    return Collections.min(covers, Comparator.comparingDouble(this::expected));
  }

  double expected(Cover cover) {
    return cover.count(leading(cover)) * shuffle()
        + cover.count(cover.size()) * key(agreeing(cover, cover.size()));
  }

  double measured(Cover cover) {
    return passes(cover, new long[0]).stream()
        .mapToDouble(
            pass ->
                pass.dealer().copies()
                    * (shuffle()
                        + pass.keys().stream()
                            .mapToDouble(key -> key(key.collisions(sample)))
                            .sum()))
        .sum();
  }

  /** One shuffle, and the keys that its tasks sort by. */
  record Pass(BucketDealer dealer, List<PlaceMask> keys) {}

  /** The shuffles of a cover, for pieces whose first rows have these numbers. */
  List<Pass> passes(Cover cover, long[] starts) {
    int leading = leading(cover);
    Map<List<Integer>, List<PlaceMask>> byLead = new LinkedHashMap<>();
    cover
        .sets()
        .forEach(
            set ->
                byLead
                    .computeIfAbsent(set.subList(0, leading), lead -> new ArrayList<>())
                    .add(PlaceMask.of(sample, cover.units(), set)));
    return byLead.entrySet().stream()
        .map(
            each ->
                new Pass(
                    BucketDealer.of(
                        PlaceMask.of(sample, cover.units(), each.getKey()),
                        starts,
                        sample,
                        rows,
                        taskRows()),
                    each.getValue()))
        .toList();
  }

  /**
   * How many units of a set to shuffle by: the fewest that leave tasks small. Sets that start alike
   * share a shuffle.
   */
  private int leading(Cover cover) {
    int leading = 1;
    while (leading < cover.size()
        && agreeing(cover, leading) > Math.min(1 / 8.0, (double) taskRows() / rows)) {
      leading++;
    }
    return leading;
  }

  /**
   * Small tasks stay in the cache, but their number must not grow past what a driver can schedule.
   */
  private int taskRows() {
    return (int)
        Math.max(
            rows / MAX_TASKS,
            Math.min(rows / 8 + 1, Math.min(1 << 17, TASK_WORDS / (sample.wordsPerRow() + 1))));
  }

  /** The chance that random rows agree on so many units, which have one of two sizes. */
  private double agreeing(Cover cover, int units) {
    double longer = (double) (sample.n() % cover.units()) / cover.units();
    return StrictMath.pow(
        StrictMath.pow(sample.symbols(), -(sample.n() / cover.units()))
            * (1 - longer + longer / sample.symbols()),
        units);
  }

  private double shuffle() {
    return shuffleSeconds.start() + rows * (sample.wordsPerRow() + 3.0) * shuffleSeconds.word();
  }

  /** Sorting by a key, and comparing inside its buckets pair by pair or in slices. */
  private double key(double collisions) {
    double partners = rows * collisions / 2;
    double direct = partners * (1 + sample.wordsPerRow()) * WORD_SECONDS;
    double sliced =
        LAYOUT_ROW_SECONDS
            + LAYOUT_COLUMN_SECONDS * columns
            + (partners + 256) * columns * COLUMN_SECONDS;
    return rows * ((12 + sample.wordsPerRow()) * 1e-9 + Math.min(direct, sliced));
  }
}

package fpa.distance.bucket;

import fpa.array.RowBlock;
import fpa.core.Blocks;
import fpa.core.Counting;
import fpa.distance.pack.Piece;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Deals rows to tasks, so that any two with the same key meet in one. A key too common for one task
 * has its rows cut into slices, with a task for each pair of slices. A share is its piece's number,
 * and then each row's number and words.
 *
 * @param common the hashes of those keys, in increasing order
 * @param firstTasks the first task of each, after the {@code firstTasks[0]} that the other keys
 *     share, and then the number of all tasks
 * @param copies to how many tasks a row goes, on average
 */
record BucketDealer(
    PlaceMask key,
    long[] starts,
    int[] common,
    int[] slices,
    int[] firstTasks,
    double copies,
    double growth)
    implements Blocks.Dealer<Piece> {
  /** A key is split only if the sample shows it so often. */
  private static final int MIN_SEEN = 8;

  /** Each row goes to one task fewer than there are slices. */
  private static final int MAX_SLICES = 32;

  static BucketDealer of(PlaceMask key, long[] starts, RowBlock sample, long rows, int taskRows) {
    SortedMap<Integer, Long> seen =
        Arrays.stream(key.hashes(sample))
            .boxed()
            .collect(Collectors.groupingBy(hash -> hash, TreeMap::new, Collectors.counting()));
    double tasksEach = (double) rows / sample.rows() / taskRows;
    seen.values().removeIf(count -> count < MIN_SEEN || count * tasksEach <= 4);
    int[] slices =
        seen.values().stream()
            .mapToInt(count -> (int) Math.min(MAX_SLICES, count * tasksEach))
            .toArray();
    int[] firstTasks = new int[slices.length + 1];
    firstTasks[0] = Math.toIntExact(Counting.ceilDiv(2 * rows, taskRows));
    long[] counts = seen.values().stream().mapToLong(Long::longValue).toArray();
    double copies = 1;
    for (int i = 0; i < slices.length; i++) {
      copies += (slices[i] - 2.0) * (double) counts[i] / sample.rows();
      firstTasks[i + 1] = firstTasks[i] + slices[i] * (slices[i] - 1) / 2;
    }
    return new BucketDealer(
        key,
        starts,
        seen.keySet().stream().mapToInt(Integer::intValue).toArray(),
        slices,
        firstTasks,
        copies,
        copies * (1 + 1.0 / sample.wordsPerRow()));
  }

  @Override
  public int tasks() {
    return firstTasks[slices.length];
  }

  @Override
  public long[][] deal(Piece piece, int from, int to) {
    int[] hashes = key.hashes(piece.block());
    long[] packed = piece.block().words();
    int width = piece.block().wordsPerRow();
    long start = starts[piece.index()];
    int[] filled = new int[tasks()];
    int[] targets = new int[MAX_SLICES];
    for (int row = 0; row < hashes.length; row++) {
      for (int i = targets(hashes[row], start + row, targets) - 1; i >= 0; i--) {
        filled[targets[i]] += width + 1;
      }
    }
    long[][] shares =
        Arrays.stream(filled, from, to)
            .mapToObj(words -> new long[1 + words])
            .toArray(long[][]::new);
    Arrays.stream(shares).forEach(share -> share[0] = piece.index());
    Arrays.fill(filled, 1);
    for (int row = 0; row < hashes.length; row++) {
      for (int i = targets(hashes[row], start + row, targets) - 1; i >= 0; i--) {
        if (targets[i] < from || targets[i] >= to) {
          continue;
        }
        long[] share = shares[targets[i] - from];
        int at = filled[targets[i]];
        share[at] = start + row;
        for (int w = 0; w < width; w++) {
          share[at + 1 + w] = packed[row * width + w];
        }
        filled[targets[i]] = at + 1 + width;
      }
    }
    return shares;
  }

  /** Lists a row's tasks, and returns how many they are. */
  private int targets(int hash, long number, int[] targets) {
    int index = Arrays.binarySearch(common, hash);
    if (index < 0) {
      // The high bits choose the task, and leave the low ones to sort by within it.
      targets[0] = (int) (((long) hash * firstTasks[0]) >>> 31);
      return 1;
    }
    int own = (int) (number % slices[index]);
    for (int i = 0; i < slices[index] - 1; i++) {
      int larger = i < own ? own : i + 1;
      targets[i] = firstTasks[index] + larger * (larger - 1) / 2 + Math.min(i, own);
    }
    return slices[index] - 1;
  }
}

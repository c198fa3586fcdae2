package fpa.distance.bucket;

import fpa.array.RowBlock;
import fpa.core.Blocks;
import fpa.distance.kernel.Closest;
import fpa.distance.kernel.Comparison;
import fpa.distance.kernel.NumberedRows;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Sorts one task's rows by each key in turn, and compares inside the buckets. */
record BucketTask(int n, int symbols, List<PlaceMask> keys, Closest known, boolean vector)
    implements Blocks.ShareTask<long[]> {
  /** Smaller buckets are compared where they lie. */
  private static final int WORTH_GATHERING = 48;

  @Override
  public long[] apply(List<long[]> shares) {
    Comparison comparison = new Comparison(known, vector, new long[0]);
    NumberedRows rows = join(shares);
    int[] order = new int[rows.count()];
    int[] ends = new int[2 * Integer.highestOneBit(Math.max(1, rows.count()))];
    for (PlaceMask key : keys) {
      sort(key.hashes(rows.block()), order, ends);
      for (int bucket = 0, from = 0; bucket < ends.length; from = ends[bucket++]) {
        if (ends[bucket] - from >= WORTH_GATHERING) {
          NumberedRows gathered = rows.select(order, from, ends[bucket]);
          comparison.compare(gathered, gathered);
        } else if (ends[bucket] - from > 1) {
          compareInPlace(rows, order, from, ends[bucket], comparison.closest());
        }
      }
    }
    return comparison.result();
  }

  private NumberedRows join(List<long[]> shares) {
    int width = new RowBlock(n, symbols).wordsPerRow();
    long[] numbers =
        new long[shares.stream().mapToInt(share -> (share.length - 1) / (width + 1)).sum()];
    long[] packed = new long[Math.multiplyExact(numbers.length, width)];
    int row = 0;
    for (long[] share :
        shares.stream().sorted(Comparator.comparingLong(each -> each[0])).toList()) {
      for (int at = 1; at < share.length; at += width + 1, row++) {
        numbers[row] = share[at];
        for (int w = 0; w < width; w++) {
          packed[row * width + w] = share[at + 1 + w];
        }
      }
    }
    return new NumberedRows(new RowBlock(n, symbols, packed), 0, numbers);
  }

  /**
   * A stable counting sort on the low bits. Keys that share those share a bucket, which costs only
   * time.
   */
  private static void sort(int[] hashes, int[] order, int[] ends) {
    int mask = ends.length - 1;
    Arrays.fill(ends, 0);
    for (int hash : hashes) {
      ends[hash & mask]++;
    }
    for (int bucket = 0, start = 0; bucket < ends.length; bucket++) {
      int size = ends[bucket];
      ends[bucket] = start;
      start += size;
    }
    for (int row = 0; row < hashes.length; row++) {
      order[ends[hashes[row] & mask]++] = row;
    }
  }

  private static void compareInPlace(
      NumberedRows rows, int[] order, int from, int to, Closest closest) {
    RowBlock block = rows.block();
    for (int i = from; i < to; i++) {
      for (int j = i + 1; j < to; j++) {
        int distance = block.distance(order[i], block, order[j]);
        if (distance <= closest.distance()) {
          closest.offer(distance, rows.number(order[i]), rows.number(order[j]));
        }
      }
    }
  }
}

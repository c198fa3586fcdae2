package fpa.distance;

import fpa.core.Blocks;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the row that equals each image in the shares of an {@link ImageDealer}. The result is the
 * first row that is repeated, the first whose image is no row, and then each other row with its
 * image.
 */
record ImageMatch(int width, long resultBytes) implements Blocks.ShareTask<int[]> {
  static final int NO_ROW = Integer.MAX_VALUE;

  @Override
  public boolean isRecorded() {
    return false;
  }

  @Override
  public int[] apply(List<long[]> shares) {
    LongBuffer joined =
        LongBuffer.allocate(
            shares.stream().mapToInt(share -> share.length).reduce(0, Math::addExact));
    shares.forEach(joined::put);
    long[] all = joined.array();
    // Open addressing over the offsets of rows' words, which are never 0.
    int[] slots = new int[4 * Integer.highestOneBit(all.length / (width + 1) + 1)];
    int firstRepeated = NO_ROW;
    for (int at = 1; at < all.length; at += width + 1) {
      if (all[at - 1] >= 0) {
        int slot = slot(slots, all, at);
        if (slots[slot] != 0) {
          firstRepeated =
              (int) Math.min(firstRepeated, Math.min(all[at - 1], all[slots[slot] - 1]));
        }
        slots[slot] = at;
      }
    }
    IntBuffer result =
        IntBuffer.allocate(2 + 2 * (all.length / (width + 1))).put(firstRepeated).put(NO_ROW);
    for (int at = 1; at < all.length; at += width + 1) {
      if (all[at - 1] < 0) {
        int row = (int) ~all[at - 1];
        int image = slots[slot(slots, all, at)];
        if (image == 0) {
          result.put(1, Math.min(result.get(1), row));
        } else {
          result.put(row).put((int) all[image - 1]);
        }
      }
    }
    return Arrays.copyOf(result.array(), result.position());
  }

  private int slot(int[] slots, long[] all, int at) {
    int slot = (int) ImageDealer.hash(all, at, width) & (slots.length - 1);
    while (slots[slot] != 0
        && !Arrays.equals(all, at, at + width, all, slots[slot], slots[slot] + width)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}

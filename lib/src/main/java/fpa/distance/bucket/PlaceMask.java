package fpa.distance.bucket;

import fpa.array.RowBlock;
import fpa.distance.pack.Census;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A set of places, as a mask on packed rows. Rows that agree on it have the same hash. */
record PlaceMask(int[] words, long[] masks) implements Serializable {
  /** The places in some units of a {@link Cover}. */
  static PlaceMask of(RowBlock shape, int units, List<Integer> chosen) {
    long[] masks = new long[shape.wordsPerRow()];
    for (int place = 0; place < shape.n(); place++) {
      if (Cover.holds(chosen, units, place)) {
        masks[place * shape.bits() / 64] |= ((1L << shape.bits()) - 1) << (place * shape.bits());
      }
    }
    return new PlaceMask(
        IntStream.range(0, masks.length).filter(w -> masks[w] != 0).toArray(),
        Arrays.stream(masks).filter(mask -> mask != 0).toArray());
  }

  int[] hashes(RowBlock block) {
    long[] packed = block.words();
    int[] hashes = new int[block.rows()];
    for (int row = 0, at = 0; row < hashes.length; row++, at += block.wordsPerRow()) {
      long hash = 0;
      for (int i = 0; i < words.length; i++) {
        hash = Census.mix(hash, packed[at + words[i]] & masks[i]);
      }
      hashes[row] = (int) (Census.mix(hash, 0) >>> 33);
    }
    return hashes;
  }

  /** The share of a sample's pairs that have the same hash. */
  double collisions(RowBlock sample) {
    int[] hashes = hashes(sample);
    Arrays.sort(hashes);
    double pairs = 0;
    for (int i = 1, run = 0; i < hashes.length; i++) {
      run = hashes[i] == hashes[i - 1] ? run + 1 : 0;
      pairs += run;
    }
    return pairs / Math.max(1, hashes.length * (hashes.length - 1.0) / 2);
  }
}

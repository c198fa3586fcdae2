package fpa.channel;

import fpa.array.FrequencyArray;
import fpa.core.Counting;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * An array that is too large to hold and has no structure to search. Its rows pass the words a
 * slice at a time.
 */
final class StreamedBook extends IndexedBook {
  private static final int SLICE_ENTRIES = 1 << 24;

  /** Most recipes give about 70 million entries a second. */
  private static final double SECONDS_PER_ENTRY = 1.5e-8;

  private final int sliceRows;

  StreamedBook(FrequencyArray array) {
    this(array, SLICE_ENTRIES / array.composition().n());
  }

  StreamedBook(FrequencyArray array, int sliceRows) {
    super(array);
    this.sliceRows = sliceRows;
  }

  @Override
  public long slices() {
    return Counting.ceilDiv(size().longValueExact(), sliceRows);
  }

  @Override
  public List<Nearest> nearest(List<BitSet> received, long slice) {
    long first = slice * sliceRows;
    List<BlockScan.Word> words = received.stream().map(BlockScan.Word::new).toList();
    BlockScan.pass(
        list(first, (int) Math.min(sliceRows, size().longValueExact() - first)),
        words,
        composition().n() - (array.distance() - 1) / 2);
    return words.stream().map(word -> word.nearest(first)).toList();
  }

  @Override
  public List<Nearest> nearest(List<BitSet> received) {
    Nearest[] nearest = nearest(received, 0).toArray(Nearest[]::new);
    for (long slice = 1; slice < slices(); slice++) {
      List<Nearest> more = nearest(received, slice);
      Arrays.setAll(nearest, i -> nearest[i].or(more.get(i)));
    }
    return List.of(nearest);
  }

  @Override
  public double seconds() {
    return 1e-12 * composition().n() * size().doubleValue();
  }

  @Override
  public double secondsForPass() {
    return SECONDS_PER_ENTRY * composition().n() * size().doubleValue();
  }
}

package fpa.channel;

import fpa.array.FrequencyArray;
import fpa.array.RowBlock;
import fpa.core.Lazy;
import fpa.distance.pack.Census;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An array that is held, and decoded by going through its rows. A pass measures the rows that miss
 * at most some radius, and the words that have none go on to a wider pass.
 */
final class ListedBook extends IndexedBook {
  private final Lazy<RowBlock> rows;

  ListedBook(FrequencyArray array) {
    super(array);
    this.rows = new Lazy<>(() -> list(0, array.size().intValueExact()));
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  @Override
  public List<Nearest> nearest(List<BitSet> received) {
    List<BlockScan.Word> words = received.stream().map(BlockScan.Word::new).toList();
    List<BlockScan.Word> open = words;
    for (int radius = (array.distance() - 1) / 2; !open.isEmpty(); radius += 2) {
      if (radius >= composition().n()) {
        open.forEach(
            word ->
                IntStream.range(0, rows.get().rows())
                    .forEach(row -> word.measure(rows.get(), row)));
      } else {
        BlockScan.pass(rows.get(), open, composition().n() - radius);
      }
      open = open.stream().filter(word -> word.seen == BlockScan.Word.NONE).toList();
    }
    return words.stream().map(word -> word.nearest(0)).toList();
  }

  @Override
  public double seconds() {
    return composition().n() * (2e-8 + 1e-12 * size().doubleValue());
  }

  @Override
  public long digest() {
    return Arrays.stream(rows.get().words()).reduce(composition().hashCode(), Census::mix);
  }
}

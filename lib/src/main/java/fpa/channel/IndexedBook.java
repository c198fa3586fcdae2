package fpa.channel;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowBlock;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import java.math.BigInteger;
import java.util.function.BiConsumer;

/** An array whose rows are read by an index that fits a long. */
abstract class IndexedBook implements Codebook {
  final FrequencyArray array;

  IndexedBook(FrequencyArray array) {
    this.array = array;
  }

  @Override
  public Composition composition() {
    return array.composition();
  }

  @Override
  public BigInteger size() {
    return array.size().min(BigInteger.valueOf(RowLocator.MAX_INDEX));
  }

  @Override
  public BiConsumer<BigInteger, int[]> reader() {
    RowReader reader = array.reader();
    return (index, row) -> reader.read(index.longValueExact(), row);
  }

  @Override
  public boolean isComplete() {
    return false;
  }

  /** Only a simulation is recorded, and that takes a complete decoder. */
  @Override
  public long digest() {
    return composition().hashCode();
  }

  /** So many rows from one on. */
  RowBlock list(long first, int count) {
    RowBlock block = new RowBlock(array.composition().n(), array.composition().symbols());
    RowReader reader = array.reader();
    int[] row = new int[block.n()];
    for (int index = 0; index < count; index++) {
      reader.read(first + index, row);
      block.add(row);
    }
    block.trim();
    return block;
  }
}

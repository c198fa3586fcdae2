package fpa.channel;

import fpa.array.FrequencyArray;
import fpa.array.RowBlock;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Lazy;
import fpa.distance.kernel.LaneCounter;
import fpa.distance.pack.Census;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Any array, decoded by going through its rows. Received words are sliced into lanes, with a bit
 * vector for each cell, so a set of candidates costs no more than one symbol. A pass measures the
 * rows that miss at most some radius, and the words that have none go on to a wider pass.
 */
final class ListedBook implements Codebook {
  private static final int MAX_ENTRIES = 1 << 28;

  /** A reader numbers its rows by a long. */
  private static final BigInteger MAX_READ = BigInteger.ONE.shiftLeft(62);

  /** The offsets of so many entries stay in the first cache beside a tile. */
  private static final int ENTRIES_AT_ONCE = 1 << 12;

  /** So few words fit the lanes of the scalar counter, which starts sooner. */
  private static final int FEW_WORDS = 64;

  private final FrequencyArray array;
  private final Lazy<RowBlock> rows;

  ListedBook(FrequencyArray array) {
    this.array = array;
    this.rows = new Lazy<>(() -> list(array));
  }

  private static RowBlock list(FrequencyArray array) {
    RowBlock block = new RowBlock(array.shape().n(), array.shape().symbols());
    RowReader reader = array.reader();
    int[] row = new int[block.n()];
    for (int index = 0, size = array.size().intValueExact(); index < size; index++) {
      reader.read(index, row);
      block.add(row);
    }
    block.trim();
    return block;
  }

  @Override
  public Shape shape() {
    return array.shape();
  }

  @Override
  public BigInteger size() {
    return array.size().min(MAX_READ);
  }

  @Override
  public BiConsumer<BigInteger, int[]> reader() {
    RowReader reader = array.reader();
    return (index, row) -> reader.read(index.longValueExact(), row);
  }

  @Override
  public void requireDecodable() {
    Shape shape = array.shape();
    BigInteger size = array.size();
    if (Counting.saturated(size) > MAX_ENTRIES / shape.n()) {
      throw new InputException(
          "decoding goes through all "
              + size
              + " rows, which is past the limit of 2^28 entries, or "
              + MAX_ENTRIES / shape.n()
              + " rows of this length; only all and product have decoders of their own");
    }
  }

  @Override
  public List<Nearest> nearest(List<BitSet> received) {
    List<Word> words = received.stream().map(Word::new).toList();
    List<Word> open = words;
    for (int radius = (array.distance() - 1) / 2; !open.isEmpty(); radius += 2) {
      int reach = Math.min(radius, shape().n());
      if (reach == shape().n()) {
        open.forEach(
            word ->
                IntStream.range(0, rows.get().rows())
                    .forEach(row -> word.measure(rows.get(), row)));
      } else {
        pass(open, shape().n() - reach);
      }
      open = open.stream().filter(word -> word.seen == Word.NONE).toList();
    }
    return words.stream()
        .map(word -> new Nearest(word.tied ? null : BigInteger.valueOf(word.seen), word.misses))
        .toList();
  }

  /** A received word, and the nearest row so far. */
  private static final class Word {
    static final int NONE = -1;

    final BitSet cells;
    int seen = NONE;
    int misses = Integer.MAX_VALUE;
    boolean tied;

    Word(BitSet cells) {
      this.cells = cells;
    }

    void measure(RowBlock block, int row) {
      int missed = 0;
      for (int place = 0; place < block.n() && missed <= misses; place++) {
        missed += cells.get(place * block.symbols() + block.symbol(row, place)) ? 0 : 1;
      }
      if (missed <= misses) {
        tied = missed == misses;
        misses = missed;
        seen = row;
      }
    }
  }

  /** Measures each word against the rows that meet at least so many of its cells. */
  private void pass(List<Word> words, int threshold) {
    RowBlock block = rows.get();
    LaneCounter counter = LaneCounter.of(words.size() > FEW_WORDS);
    int width = counter.words();
    int lanes = Long.SIZE * width;
    int n = block.n();
    int m = block.symbols();
    // Entry 0 of a tile stays zero, for the padding columns.
    long[][] tiles = new long[(words.size() + lanes - 1) / lanes][(n * m + 1) * width];
    for (int lane = 0; lane < words.size(); lane++) {
      BitSet cells = words.get(lane).cells;
      for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
        tiles[lane / lanes][(1 + cell) * width + lane % lanes / Long.SIZE] |= 1L << lane;
      }
    }
    int columns = (n + 7) & -8;
    int step = Math.max(1, ENTRIES_AT_ONCE / columns);
    int[] offsets = new int[step * columns];
    long[] high = new long[LaneCounter.MAX_PLANES * width];
    long[] hits = new long[width];
    for (int first = 0; first < block.rows(); first += step) {
      int count = Math.min(step, block.rows() - first);
      for (int row = 0; row < count; row++) {
        for (int place = 0; place < n; place++) {
          offsets[row * columns + place] =
              (1 + place * m + block.symbol(first + row, place)) * width;
        }
      }
      for (int tile = 0; tile < tiles.length; tile++) {
        for (int row = 0; row < count; row++) {
          row =
              counter.skipMisses(
                  tiles[tile], offsets, columns, row, count, threshold, false, -step);
          row =
              counter.firstHit(
                  tiles[tile], offsets, columns, row, count, threshold, false, high, hits);
          for (int w = 0; row < count && w < width; w++) {
            for (long bits = hits[w]; bits != 0; bits &= bits - 1) {
              words
                  .get(tile * lanes + w * Long.SIZE + Long.numberOfTrailingZeros(bits))
                  .measure(block, first + row);
            }
          }
        }
      }
    }
  }

  @Override
  public double seconds() {
    return shape().n() * (2e-8 + 1e-12 * size().doubleValue());
  }

  @Override
  public long digest() {
    return Arrays.stream(rows.get().words()).reduce(shape().hashCode(), Census::mix);
  }
}

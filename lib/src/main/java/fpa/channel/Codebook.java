package fpa.channel;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowIndex;
import fpa.array.RowLocator;
import fpa.construct.builtin.AllWords;
import fpa.construct.builtin.Product;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An array's rows by index, and the search for the row that is nearest to a received word. Such a
 * word has the bit place·m + symbol for each cell that is on, and a row misses where its cell is
 * off.
 */
interface Codebook extends Serializable {
  /** The index of the one row that misses least; or null for a tie, or if none is near. */
  record Nearest(@Nullable BigInteger index, int misses) {
    /** More misses than any row has. */
    static final Nearest NONE = new Nearest(null, Composition.MAX_LENGTH + 1);

    /** The nearer of two, from different rows. */
    Nearest or(Nearest other) {
      return misses == other.misses
          ? new Nearest(null, misses)
          : misses < other.misses ? this : other;
    }
  }

  static Codebook of(FrequencyArray array) {
    if (array instanceof Product product) {
      return new ProductBook(
          array.composition(), product.factors().stream().map(Codebook::of).toList());
    }
    if (array instanceof AllWords all) {
      return new AllWordsBook(all);
    }
    if (RowIndex.fits(array.composition().n(), array.size())) {
      return new ListedBook(array);
    }
    return array.composition().symbols() <= RowLocator.MAX_SYMBOLS && array.locator().isPresent()
        ? new LocatedBook(array)
        : new StreamedBook(array);
  }

  Composition composition();

  /** How many of the rows can be read. */
  BigInteger size();

  /** For one thread. */
  BiConsumer<BigInteger, int[]> reader();

  /**
   * Whether it finds the nearest row however far that is, and not only within half of the distance.
   */
  boolean isComplete();

  /** The runs of rows that tasks can search apart. */
  default long slices() {
    return 1;
  }

  /** The nearest within one of them. */
  default List<Nearest> nearest(List<BitSet> received, long slice) {
    return nearest(received);
  }

  /** A rough cost in seconds that all words of one pass share. */
  default double secondsForPass() {
    return 0;
  }

  List<Nearest> nearest(List<BitSet> received);

  /** A rough cost of one word, in seconds. */
  double seconds();

  /** By which a checkpoint knows the rows. */
  long digest();
}

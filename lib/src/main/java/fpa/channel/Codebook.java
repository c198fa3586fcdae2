package fpa.channel;

import fpa.array.FrequencyArray;
import fpa.array.Shape;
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
  /** The index of the one row that misses least; or null for a tie. */
  record Nearest(@Nullable BigInteger index, int misses) {}

  static Codebook of(FrequencyArray array) {
    if (array instanceof Product product) {
      return new ProductBook(array.shape(), product.factors().stream().map(Codebook::of).toList());
    }
    return array instanceof AllWords all ? new AllWordsBook(all) : new ListedBook(array);
  }

  Shape shape();

  /** How many of the rows can be read. */
  BigInteger size();

  /** For one thread. */
  BiConsumer<BigInteger, int[]> reader();

  /** Refuses an array that is too large to decode. */
  void requireDecodable();

  List<Nearest> nearest(List<BitSet> received);

  /** A rough cost of one word, in seconds. */
  double seconds();

  /** By which a checkpoint knows the rows. */
  long digest();
}

package fpa.code;

import fpa.core.Internal;
import java.util.Arrays;
import java.util.function.LongToIntFunction;
import java.util.stream.LongStream;

/**
 * A space of binary words that are the bits of longs.
 *
 * @param rows a basis in which the lowest one of each row, its pivot, is in no other row
 */
@Internal
public record BinarySpan(long[] rows) {
  public static final BinarySpan EMPTY = new BinarySpan(new long[0]);

  public int dimension() {
    return rows.length;
  }

  /** The word of the same coset that is zero at every pivot. */
  public long reduced(long word) {
    for (long row : rows) {
      word ^= (word & Long.lowestOneBit(row)) == 0 ? 0 : row;
    }
    return word;
  }

  public BinarySpan with(long word) {
    long added = reduced(word);
    return added == 0
        ? this
        : new BinarySpan(
            LongStream.concat(
                    Arrays.stream(rows)
                        .map(row -> (row & Long.lowestOneBit(added)) == 0 ? row : row ^ added),
                    LongStream.of(added))
                .toArray());
  }

  /** The word, changed at the pivots so that it has these inner products with the rows. */
  public long withProducts(long word, LongToIntFunction products) {
    for (long row : rows) {
      word ^= (Long.bitCount(word & row) + products.applyAsInt(row)) % 2 * Long.lowestOneBit(row);
    }
    return word;
  }

  /** A bit for each row in the sum that gives a word of the space. */
  public int coordinates(long word) {
    int bits = 0;
    for (int i = 0; i < rows.length; i++) {
      bits |= (word & Long.lowestOneBit(rows[i])) == 0 ? 0 : 1 << i;
    }
    return bits;
  }

  public long word(int coordinates) {
    long word = 0;
    for (int bits = coordinates; bits != 0; bits &= bits - 1) {
      word ^= rows[Integer.numberOfTrailingZeros(bits)];
    }
    return word;
  }
}

package fpa.distance;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The labels of a row and how often each occurs. Labels become symbols 0…m − 1 in increasing order.
 */
final class Composition implements Serializable {
  private final int[] labels;
  private final int[] counts;
  private final boolean consecutive;

  Composition(int[] row) {
    labels = Arrays.stream(row).distinct().sorted().toArray();
    consecutive = (long) labels[labels.length - 1] - labels[0] == labels.length - 1;
    counts = new int[labels.length];
    for (int label : row) {
      counts[symbolOf(label)]++;
    }
  }

  int symbols() {
    return labels.length;
  }

  /** The label's symbol, or a negative number if it has none. */
  private int symbolOf(int label) {
    if (!consecutive) {
      return Arrays.binarySearch(labels, label);
    }
    return label < labels[0] || label > labels[labels.length - 1] ? -1 : label - labels[0];
  }

  /**
   * Turns the labels of a row into symbols, and says how the row departs from this composition, or
   * returns null if it does not.
   */
  @Nullable String encode(int[] row, int[] seen) {
    Arrays.fill(seen, 0);
    for (int place = 0; place < row.length; place++) {
      int symbol = symbolOf(row[place]);
      if (symbol < 0) {
        return "holds the symbol " + row[place] + ", which row 1 does not";
      }
      row[place] = symbol;
      seen[symbol]++;
    }
    int symbol = Arrays.mismatch(seen, counts);
    return symbol < 0
        ? null
        : holds(symbol, seen[symbol]) + ", but row 1 holds it " + times(counts[symbol]);
  }

  /** Says why these counts are not those of a λ-permutation, if they are not. */
  Optional<String> imbalance() {
    return IntStream.range(1, counts.length)
        .filter(symbol -> counts[symbol] != counts[0])
        .mapToObj(
            symbol ->
                holds(0, counts[0])
                    + " but the symbol "
                    + labels[symbol]
                    + " "
                    + times(counts[symbol]))
        .findFirst();
  }

  private String holds(int symbol, int count) {
    return "holds the symbol " + labels[symbol] + " " + times(count);
  }

  private static String times(int count) {
    return count == 1 ? "once" : count + " times";
  }
}

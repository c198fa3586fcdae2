package fpa.distance.pack;

import fpa.array.RowSource;
import fpa.core.Internal;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The labels of a row and how often each occurs. Labels become symbols 0…m − 1 in increasing order.
 */
@Internal
public final class LabelCounts implements Serializable {
  private final int[] labels;
  private final int[] counts;
  private final boolean consecutive;

  /** The row, from 1, that has this composition, or 0 if rows may have any counts. */
  private final int number;

  private LabelCounts(int[] row, int number) {
    this.number = number;
    labels = Arrays.stream(row).distinct().sorted().toArray();
    consecutive = (long) labels[labels.length - 1] - labels[0] == labels.length - 1;
    counts = new int[labels.length];
    for (int label : row) {
      counts[symbolOf(label)]++;
    }
  }

  /**
   * That of row 1, unless it alone differs from those after it, so that the damaged row is the one
   * named.
   */
  public static LabelCounts usual(List<int[]> sample) {
    List<LabelCounts> all =
        IntStream.range(0, sample.size())
            .mapToObj(i -> new LabelCounts(sample.get(i), i + 1))
            .toList();
    LabelCounts second = all.get(Math.min(1, all.size() - 1));
    boolean outvoted =
        !all.get(0).sameAs(second)
            && all.stream().skip(1).allMatch(second::sameAs)
            && (all.size() > 2 || !all.get(0).isUniform());
    return outvoted ? second : all.get(0);
  }

  /** These labels and the others, with any counts. */
  public LabelCounts widened(int[] others) {
    return new LabelCounts(
        IntStream.concat(Arrays.stream(labels), Arrays.stream(others)).toArray(), 0);
  }

  boolean has(int label) {
    return symbolOf(label) >= 0;
  }

  private boolean sameAs(LabelCounts other) {
    return Arrays.equals(labels, other.labels) && Arrays.equals(counts, other.counts);
  }

  public int symbols() {
    return labels.length;
  }

  public boolean isUniform() {
    return Arrays.stream(counts).allMatch(count -> count == counts[0]);
  }

  /** How often each symbol occurs, by its name in the input. */
  public Map<String, Integer> counts(RowSource names) {
    Map<String, Integer> named = new LinkedHashMap<>();
    IntStream.range(0, labels.length)
        .forEach(symbol -> named.put(names.label(labels[symbol]), counts[symbol]));
    return Collections.unmodifiableMap(named);
  }

  /** The label's symbol, or a negative number if it has none. */
  private int symbolOf(int label) {
    if (!consecutive) {
      return Arrays.binarySearch(labels, label);
    }
    return label < labels[0] || label > labels[labels.length - 1] ? -1 : label - labels[0];
  }

  /**
   * Turns the labels of a row into symbols, and returns null. A row that departs from this
   * composition stays as it is, and the result says how.
   */
  @Nullable String encode(int[] row, int[] seen, RowSource names) {
    Arrays.fill(seen, 0);
    for (int place = 0; place < row.length; place++) {
      int symbol = symbolOf(row[place]);
      if (symbol < 0) {
        decode(row, place);
        return "holds the symbol "
            + names.label(row[place])
            + ", which row "
            + number
            + " does not";
      }
      row[place] = symbol;
      seen[symbol]++;
    }
    int symbol = number == 0 ? -1 : Arrays.mismatch(seen, counts);
    if (symbol < 0) {
      return null;
    }
    decode(row, row.length);
    return "holds the symbol "
        + names.label(labels[symbol])
        + " "
        + times(seen[symbol])
        + ", but row "
        + number
        + " holds it "
        + times(counts[symbol]);
  }

  private void decode(int[] row, int places) {
    for (int place = 0; place < places; place++) {
      row[place] = labels[row[place]];
    }
  }

  /** Says how these counts differ from the wanted ones, or returns null. */
  public @Nullable String departureFrom(int[] wanted) {
    return Arrays.equals(counts, wanted)
        ? null
        : "every row has the counts "
            + Arrays.toString(counts)
            + ", not "
            + Arrays.toString(wanted);
  }

  /** Says why these counts are not those of a λ-permutation. */
  public String imbalance(RowSource names) {
    int other =
        IntStream.range(1, counts.length)
            .filter(symbol -> counts[symbol] != counts[0])
            .findFirst()
            .orElseThrow();
    return "the composition is not uniform: every row holds the symbol "
        + names.label(labels[0])
        + " "
        + times(counts[0])
        + " but the symbol "
        + names.label(labels[other])
        + " "
        + times(counts[other]);
  }

  private static String times(int count) {
    return count == 1 ? "once" : count + " times";
  }
}

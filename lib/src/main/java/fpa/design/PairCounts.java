package fpa.design;

import fpa.array.UserMatrix;
import java.util.Arrays;
import java.util.Optional;

/** The check behind orthogonality: two sequences show every pair of symbols equally often. */
final class PairCounts {
  private PairCounts() {}

  /** Says which pair of symbols is too frequent, if one is. Symbols are shown by their labels. */
  static Optional<String> imbalance(int[] a, int[] b, int[] labels) {
    int m = labels.length;
    if (a.length % ((long) m * m) != 0) {
      return Optional.of(
          "cannot show all pairs of " + m + " symbols equally often in " + a.length + " places");
    }
    int due = a.length / (m * m);
    int[] counts = new int[m * m];
    for (int i = 0; i < a.length; i++) {
      if (++counts[a[i] * m + b[i]] > due) {
        return Optional.of(
            "show the pair ("
                + labels[a[i]]
                + ", "
                + labels[b[i]]
                + ") more than "
                + (due == 1 ? "once" : due + " times"));
      }
    }
    return Optional.empty();
  }

  static boolean isBalanced(int[] symbols, int m) {
    int[] counts = new int[m];
    return symbols.length % m == 0
        && Arrays.stream(symbols).allMatch(symbol -> ++counts[symbol] <= symbols.length / m);
  }

  /** Refuses the first two sequences that are not orthogonal. */
  static void requireOrthogonal(UserMatrix table, String what, String items, int[][] sequences) {
    table.requireCheckable(sequences.length, sequences[0].length);
    int[] labels = table.labels();
    for (int j = 1; j < sequences.length; j++) {
      for (int i = 0; i < j; i++) {
        Optional<String> fault = imbalance(sequences[i], sequences[j], labels);
        if (fault.isPresent()) {
          throw table.isNot(what, items + " " + (i + 1) + " and " + (j + 1) + " " + fault.get());
        }
      }
    }
  }
}

package fpa.search.hole;

import fpa.group.Permutations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A word with a few places left open. Its fillings put the symbols of those places back in any
 * order that a symmetry of the word allows.
 *
 * @param open whole cycles of the symmetry, each from its last place to its first
 * @param closed the other places
 * @param codes for each symbol, its number from 1 among those to be put back, or else 0
 */
record Blank(int[] row, int[] open, int[] closed, int[] codes) {
  /** A code takes four bits, and a long has room for so many beside a count. */
  static final int MAX_OPEN = 14;

  /**
   * Opens up to so many places of a word that a symmetry of prime order, or of order 1, fixes. They
   * hold the symbols as evenly as can be, which gives the most fillings.
   */
  static Blank of(int[] row, int[] symmetry, int places, SplittableRandom random) {
    int n = row.length;
    int length = Permutations.order(symmetry);
    List<Integer> free = new ArrayList<>();
    for (int place = 0; place < n; place++) {
      if (length == 1 || symmetry[place] != place) {
        free.add(random.nextInt(free.size() + 1), place);
      }
    }
    int[] open = new int[Math.min(places / length * length, free.size())];
    int[] uses = new int[symmetry.length - n];
    int[] codes = new int[uses.length];
    for (int at = 0, code = 0; at < open.length; at += length) {
      int place =
          Collections.min(
              free,
              Comparator.comparingInt(
                  each ->
                      2 * uses[row[each]] + (symmetry[n + row[each]] == n + row[each] ? 1 : 0)));
      for (int i = length - 1; i >= 0; i--, place = symmetry[place]) {
        open[at + i] = place;
        free.remove(Integer.valueOf(place));
        if (uses[row[place]]++ == 0) {
          codes[row[place]] = ++code;
        }
      }
    }
    int[] closed =
        IntStream.range(0, n)
            .filter(place -> Arrays.stream(open).noneMatch(p -> p == place))
            .toArray();
    return new Blank(row, open, closed, codes);
  }

  /** Its image under a symmetry. The open places keep their order, and the symbols their codes. */
  Blank moved(int[] symmetry) {
    int n = row.length;
    int[] image = new int[n];
    int[] imageCodes = new int[codes.length];
    for (int place = 0; place < n; place++) {
      image[symmetry[place]] = symmetry[n + row[place]] - n;
    }
    for (int symbol = 0; symbol < codes.length; symbol++) {
      imageCodes[symmetry[n + symbol] - n] = codes[symbol];
    }
    return new Blank(
        image,
        Permutations.of(open.length, i -> symmetry[open[i]]),
        Permutations.of(closed.length, i -> symmetry[closed[i]]),
        imageCodes);
  }

  /** The fillings if only the first 0, 1, 2, … cycles of its symmetry were open. */
  double[] fillings(int[] symmetry) {
    int length = Permutations.order(symmetry);
    double[] counts = new double[open.length / length + 1];
    counts[0] = 1;
    int[] uses = new int[codes.length];
    for (int cycles = 1; cycles < counts.length; cycles++) {
      for (int i = (cycles - 1) * length; i < cycles * length; i++) {
        uses[row[open[i]]]++;
      }
      // A cycle of symbols fits a cycle of places in as many ways as it is long, and a fixed
      // symbol is used once for each place.
      counts[cycles] = counts[cycles - 1] * cycles * length / uses[row[open[cycles * length - 1]]];
    }
    return counts;
  }
}

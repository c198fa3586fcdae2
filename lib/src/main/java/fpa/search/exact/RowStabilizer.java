package fpa.search.exact;

import fpa.array.Composition;
import fpa.group.Group;
import fpa.group.Permutations;
import fpa.group.WordPacking;
import fpa.search.group.Subgroups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The symmetries that fix place 0, symbol 0 and each of some rows. Equal columns can be exchanged,
 * and a permutation of the symbols belongs to one if it only reorders the columns.
 *
 * @param relabellings those permutations of the symbols
 */
record RowStabilizer(WordPacking words, long[] rows, List<int[]> relabellings) {
  /** The counts are falling, and only equal ones can be exchanged. */
  static RowStabilizer ofNoRows(WordPacking words) {
    Composition counts = words.composition();
    int m = counts.symbols();
    WordPacking orders = new WordPacking(Composition.equal(m, 1));
    List<int[]> relabellings = new ArrayList<>();
    for (long word = orders.pack(Permutations.identity(m));
        word != 0 && orders.symbol(word, 0) == 0;
        word = orders.next(word)) {
      int[] relabelling = orders.unpackAll(new long[] {word}).get(0);
      if (Arrays.equals(Permutations.product(relabelling, counts.counts()), counts.counts())) {
        relabellings.add(relabelling);
      }
    }
    return new RowStabilizer(words, new long[0], relabellings);
  }

  RowStabilizer with(long row) {
    long[] more = LongStream.concat(Arrays.stream(rows), LongStream.of(row)).toArray();
    RowStabilizer wider = new RowStabilizer(words, more, relabellings);
    return new RowStabilizer(
        words, more, relabellings.stream().filter(each -> wider.places(each).isPresent()).toList());
  }

  List<int[]> generators() {
    int n = words.composition().n();
    int m = words.composition().symbols();
    List<int[]> generators = new ArrayList<>();
    int[] identity = Permutations.identity(m);
    for (int place = 1; place < n; place++) {
      int first = place;
      IntStream.range(first + 1, n)
          .filter(other -> becomes(first, identity, other))
          .findFirst()
          .ifPresent(
              other ->
                  generators.add(
                      Permutations.of(n + m, x -> x == first ? other : x == other ? first : x)));
    }
    Group reached = Group.of(m, List.of(), 1).orElseThrow();
    for (int[] relabelling : relabellings) {
      if (reached.indexOf(relabelling) < 0) {
        reached =
            Group.of(m, Subgroups.with(reached.generators(), relabelling), relabellings.size())
                .orElseThrow();
        generators.add(Permutations.sum(places(relabelling).orElseThrow(), relabelling));
      }
    }
    return generators;
  }

  /** Where each column goes, if relabelling only reorders them. */
  private Optional<int[]> places(int[] relabelling) {
    int n = words.composition().n();
    int[] places = new int[n];
    boolean[] taken = new boolean[n];
    for (int place = 0; place < n; place++) {
      int target = place == 0 ? 0 : 1;
      while (target < n && (taken[target] || !becomes(place, relabelling, target))) {
        target++;
      }
      if (target == n || (place == 0 && target > 0)) {
        return Optional.empty();
      }
      taken[target] = true;
      places[place] = target;
    }
    return Optional.of(places);
  }

  private boolean becomes(int place, int[] relabelling, int target) {
    for (long row : rows) {
      if (relabelling[words.symbol(row, place)] != words.symbol(row, target)) {
        return false;
      }
    }
    return true;
  }
}

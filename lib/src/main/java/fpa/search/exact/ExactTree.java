package fpa.search.exact;

import fpa.array.Composition;
import fpa.group.Action;
import fpa.group.WordPacking;
import fpa.group.WordSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * One task's part of the exhaustive search for an array of so many rows. Symbol 0 has c of the n
 * places of each, so some place holds it in c/n of them, and the first rows are taken with symbol 0
 * there. Of the rows that the symmetries of the earlier ones make alike, only one is tried.
 * Checkpoints name branches by number, and so depend on their order here and in {@link
 * CliqueSearch}.
 */
final class ExactTree {
  /** With symmetries left, branching on orbits pays until this few candidates remain. */
  private static final int FEW_CANDIDATES = 64;

  private final Composition counts;
  private final WordPacking words;
  private final int d;
  private final int wanted;
  private final SubtreeCursor cursor;

  ExactTree(Composition counts, int d, int wanted, SubtreeCursor cursor) {
    this.counts = counts;
    this.words = new WordPacking(counts);
    this.d = counts.reachedDistance(d);
    this.wanted = wanted;
    this.cursor = cursor;
  }

  /** The rows, unless this part has none or the effort ran out. */
  Optional<long[]> find() {
    long first = words.pack(counts.firstWord());
    return extend(
        RowStabilizer.ofNoRows(words).with(first),
        LongStream.iterate(first, word -> word != 0, words::next)
            .filter(word -> words.distance(word, first) >= d)
            .toArray());
  }

  private Optional<long[]> extend(RowStabilizer chosen, long[] candidates) {
    int depth = chosen.rows().length;
    if (depth >= wanted) {
      return Optional.of(chosen.rows());
    }
    if (depth + candidates.length < wanted) {
      return Optional.empty();
    }
    boolean atPlaceZero = depth * counts.n() < wanted * counts.count(0);
    List<int[]> generators = chosen.generators();
    cursor.spend(3000L * (1 + generators.size()));
    if (!atPlaceZero
        && candidates.length <= (generators.isEmpty() ? CliqueSearch.MAX_WORDS : FEW_CANDIDATES)) {
      return new CliqueSearch(words, d, candidates, wanted - depth, cursor)
          .find()
          .map(
              rest ->
                  LongStream.concat(Arrays.stream(chosen.rows()), Arrays.stream(rest)).toArray());
    }
    long[] ordered = new long[candidates.length];
    int[] starts = byOrbit(candidates, new Action(words, generators), atPlaceZero, ordered);
    for (int orbit = cursor.first(starts.length);
        orbit != SubtreeCursor.DONE;
        orbit = cursor.next(starts.length)) {
      long row = ordered[starts[orbit]];
      // An array with a row of an earlier orbit is like one that was tried.
      long[] rest =
          Arrays.stream(ordered, starts[orbit], ordered.length)
              .filter(word -> words.distance(word, row) >= d)
              .toArray();
      cursor.spend(3L * ordered.length + 200L * chosen.relabellings().size());
      Optional<long[]> found = extend(chosen.with(row), rest);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * Lists the orbits to branch on, largest first, and then the other words. Returns where each
   * orbit starts.
   */
  private int[] byOrbit(long[] candidates, Action action, boolean atPlaceZero, long[] ordered) {
    WordSet seen = new WordSet(1);
    List<int[]> spans = new ArrayList<>();
    int end = ordered.length;
    for (int at = 0; at < candidates.length; at++) {
      if (atPlaceZero && words.symbol(candidates[at], 0) != 0) {
        ordered[--end] = candidates[at];
      } else if (!seen.contains(candidates, at)) {
        int from = seen.size();
        action.addOrbit(candidates, at, seen, Integer.MAX_VALUE);
        spans.add(new int[] {from, seen.size()});
      }
    }
    if (seen.size() != end) {
      throw new IllegalStateException("the candidates are not a union of orbits");
    }
    cursor.spend(100L * end);
    spans.sort(Comparator.comparingInt(span -> span[0] - span[1]));
    int[] starts = new int[spans.size()];
    for (int orbit = 0, at = 0; orbit < starts.length; orbit++) {
      starts[orbit] = at;
      for (int index = spans.get(orbit)[0]; index < spans.get(orbit)[1]; index++) {
        ordered[at++] = seen.storage()[index];
      }
    }
    return starts;
  }
}

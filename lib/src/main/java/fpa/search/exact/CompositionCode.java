package fpa.search.exact;

import fpa.array.Composition;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.group.WordPacking;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A code whose symbols need not be equally frequent. Johnson's recursion rests on these. */
@Internal
public final class CompositionCode implements Incumbent {
  private final Composition counts;
  private final int d;
  private final WordPacking packing;
  private long[] words;

  /** Starts from one word, and refuses a composition that cannot be searched. */
  public CompositionCode(Composition counts, int d) {
    InputException.inRange("the sum of the counts", counts.length(), 2, WordPacking.MAX_LENGTH);
    InputException.inRange("d", d, 2, counts.length());
    if (counts.each().size() < 2) {
      throw new InputException("a search needs two counts or more");
    }
    ExactSearch.requireSmall(counts);
    this.counts = counts;
    this.d = d;
    this.packing = ExactTree.packing(counts);
    this.words = new long[] {packing.pack(counts.firstWord())};
  }

  @Override
  public Composition counts() {
    return counts;
  }

  @Override
  public int d() {
    return d;
  }

  @Override
  public long rows() {
    return words.length;
  }

  @Override
  public boolean isOptimal() {
    return false;
  }

  /** Each row is checked plainly, since the verifier takes only equal counts. */
  @Override
  public void replace(long[] larger) {
    List<int[]> rows = packing.unpackAll(larger);
    for (int i = 0; i < rows.size(); i++) {
      int[] row = rows.get(i);
      if (!Arrays.equals(Arrays.stream(row).sorted().toArray(), counts.firstWord())
          || rows.subList(0, i).stream()
              .anyMatch(
                  other ->
                      IntStream.range(0, row.length)
                              .filter(place -> row[place] != other[place])
                              .count()
                          < d)) {
        throw new IllegalStateException("row " + (i + 1) + " of the search's code is wrong");
      }
    }
    words = larger;
  }

  public long[] words() {
    return words;
  }

  public List<int[]> unpacked() {
    return packing.unpackAll(words);
  }
}

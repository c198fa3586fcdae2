package fpa.search.exact;

import fpa.group.WordPacking;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides whether some words hold so many at pairwise distance d: branch and bound, with greedy
 * colourings as the bound.
 */
final class CliqueSearch {
  static final int MAX_WORDS = 4096;

  private final long[] vertices;
  private final long[][] compatible;
  private final SubtreeCursor cursor;
  private final long[] chosen;

  CliqueSearch(WordPacking words, int d, long[] candidates, int wanted, SubtreeCursor cursor) {
    this.cursor = cursor;
    this.chosen = new long[wanted];
    // Colouring the best connected words first needs fewer colours.
    this.vertices =
        IntStream.range(0, candidates.length)
            .mapToLong(
                i ->
                    (Arrays.stream(candidates)
                                .filter(other -> words.distance(candidates[i], other) < d)
                                .count()
                            << 32)
                        | i)
            .sorted()
            .map(entry -> candidates[(int) entry])
            .toArray();
    this.compatible = new long[vertices.length][(vertices.length + 63) / 64];
    for (int i = 0; i < vertices.length; i++) {
      for (int j = 0; j < vertices.length; j++) {
        compatible[i][j / 64] |= words.distance(vertices[i], vertices[j]) >= d ? 1L << j : 0;
      }
    }
    cursor.spend(3L * vertices.length * vertices.length);
  }

  /** The words, unless there are none or the effort ran out. */
  Optional<long[]> find() {
    long[] all = new long[(vertices.length + 63) / 64];
    IntStream.range(0, vertices.length).forEach(i -> all[i / 64] |= 1L << i);
    return extend(all, chosen.length) ? Optional.of(chosen) : Optional.empty();
  }

  private boolean extend(long[] open, int wanted) {
    if (wanted == 0) {
      return true;
    }
    long[] branches = outsideColours(open, wanted - 1);
    int count = 0;
    for (long word : branches) {
      count += Long.bitCount(word);
    }
    long[] next = new long[open.length];
    int w = open.length - 1;
    int passed = 0;
    for (int branch = cursor.first(count);
        branch != SubtreeCursor.DONE;
        branch = cursor.next(count)) {
      // The words of earlier branches are left out, whichever task searched them.
      int vertex = 0;
      for (; passed <= branch; passed++) {
        while (branches[w] == 0) {
          w--;
        }
        vertex = 64 * w + 63 - Long.numberOfLeadingZeros(branches[w]);
        branches[w] ^= 1L << vertex;
        open[w] ^= 1L << vertex;
      }
      for (int i = 0; i < open.length; i++) {
        next[i] = open[i] & compatible[vertex][i];
      }
      chosen[wanted - 1] = vertices[vertex];
      if (extend(next, wanted - 1)) {
        return true;
      }
    }
    return false;
  }

  /**
   * What so many classes of mutually close words leave over. A larger clique must use one of those.
   */
  private long[] outsideColours(long[] open, int colours) {
    long[] left = open.clone();
    long[] fitting = new long[open.length];
    int coloured = 0;
    for (int colour = 0; colour < colours; colour++) {
      int before = coloured;
      System.arraycopy(left, 0, fitting, 0, left.length);
      for (int w = 0; w < left.length; w++) {
        for (; fitting[w] != 0; coloured++) {
          long bit = Long.lowestOneBit(fitting[w]);
          long[] row = compatible[64 * w + Long.numberOfTrailingZeros(bit)];
          left[w] ^= bit;
          fitting[w] ^= bit;
          for (int i = w; i < left.length; i++) {
            fitting[i] &= ~row[i];
          }
        }
      }
      if (coloured == before) {
        break;
      }
    }
    cursor.spend(30 + coloured * (3L + left.length / 2));
    return left;
  }
}

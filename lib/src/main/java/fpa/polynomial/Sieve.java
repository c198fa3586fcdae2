package fpa.polynomial;

import fpa.core.AlignedWords;
import fpa.core.Counting;
import fpa.field.Field;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Strikes out f = g + bx² + ax for all a and b at once. A pair with x + y = s collides exactly when
 * a + bs is the quotient (g(x) − g(y))/(y − x).
 *
 * <p>The masks are sliced across stems g, one to a bit lane: mask (s, v) holds the stems that have
 * the quotient v at sum s. A candidate (a, b) then falls in the lanes of the masks (s, a + bs), so
 * translation is a change of address and costs the same in every field. Survivors are tested.
 *
 * <p>With {@code laneTerms} &gt; 0 the lanes run over the coefficients of x³ and up that a prefix
 * leaves open. Quotients are linear, so theirs are tabulated once and translated by each prefix's.
 */
final class Sieve implements Completer {
  private final SievePairs pairs;
  private final MaskUnion union;
  private final CandidateTest test;
  private final int laneTerms;
  private final int q;
  private final int words;

  /** Words in a row of q masks. Row 0 is the result; a row for each sum and each pair follows. */
  private final int rowWords;

  private final long[] table;
  private final int[] quotients;
  private final int[] shifts;

  Sieve(Field field, int laneTerms, MaskUnion union) {
    this.pairs = SievePairs.of(field);
    this.union = union;
    this.test = new CandidateTest(field);
    this.laneTerms = laneTerms;
    this.q = field.order();
    this.words = union.words();
    this.rowWords = q * words;
    int rows = 1 + pairs.sums.length + (laneTerms > 0 ? pairs.size() : 0);
    this.table = AlignedWords.take(rows * rowWords, words > 1);
    this.quotients = new int[pairs.size()];
    this.shifts = new int[Math.max(pairs.perSum, pairs.sums.length)];
  }

  @Override
  public void complete(List<int[]> prefixes, Finds finds) {
    if (laneTerms == 0) {
      completeWithPrefixesInLanes(prefixes, finds);
    } else {
      completeWithTermsInLanes(prefixes, finds);
    }
  }

  private void completeWithPrefixesInLanes(List<int[]> prefixes, Finds finds) {
    for (int from = 0; from < prefixes.size(); from += 64 * words) {
      int first = from;
      List<int[]> stems = prefixes.subList(from, Math.min(prefixes.size(), from + 64 * words));
      scatter(stems, sumRow(0), pairs.perSum);
      strike(lane -> stems.get(lane).clone(), (lane, f) -> finds.add(first + lane, f));
    }
  }

  private void completeWithTermsInLanes(List<int[]> prefixes, Finds finds) {
    int tails = (int) Counting.saturatedPower(q, laneTerms);
    for (int from = 0; from < tails; from += 64 * words) {
      int first = from;
      int lanes = Math.min(64 * words, tails - from);
      scatter(
          IntStream.range(from, from + lanes)
              .mapToObj(tail -> withTail(new int[3 + laneTerms], tail))
              .toList(),
          pairRow(0),
          1);
      for (int i = 0; i < prefixes.size(); i++) {
        int number = i;
        int[] prefix = prefixes.get(i);
        pairs.quotients(prefix, quotients);
        for (int s = 0; s < pairs.sums.length; s++) {
          for (int k = 0; k < pairs.perSum; k++) {
            shifts[k] = pairs.negate(quotients[s * pairs.perSum + k]) * q;
          }
          unite(sumRow(s), pairRow(s * pairs.perSum), pairs.perSum);
        }
        strike(lane -> withTail(prefix.clone(), first + lane), (lane, f) -> finds.add(number, f));
      }
    }
  }

  private int[] withTail(int[] f, int tail) {
    for (int k = 3; k < 3 + laneTerms; k++, tail /= q) {
      f[k] = tail % q;
    }
    return f;
  }

  /** Sets each stem's lane at its quotients, with so many pairs to a row. Idle lanes are full. */
  private void scatter(List<int[]> stems, int firstRow, int pairsPerRow) {
    int rows = pairs.size() / pairsPerRow;
    Arrays.fill(table, firstRow, firstRow + rows * rowWords, 0);
    for (int w = stems.size() / 64; w < words; w++) {
      long idle = w == stems.size() / 64 ? -1L << stems.size() : -1L;
      for (int v = 0; v < q; v++) {
        table[firstRow + v * words + w] = idle;
      }
    }
    for (int lane = 0; lane < stems.size(); lane++) {
      pairs.quotients(stems.get(lane), quotients);
      for (int row = 0, pair = 0; row < rows; row++) {
        int at = firstRow + row * rowWords + (lane >>> 6);
        for (int k = 0; k < pairsPerRow; k++) {
          table[at + quotients[pair++] * words] |= 1L << lane;
        }
      }
    }
  }

  private void strike(IntFunction<int[]> stem, Finds finds) {
    for (int b = 0; b < q; b++) {
      for (int s = 0; s < pairs.sums.length; s++) {
        shifts[s] = pairs.field.multiply(b, pairs.sums[s]) * q;
      }
      if (!unite(AlignedWords.START, sumRow(0), pairs.sums.length)) {
        testSurvivors(b, stem, finds);
      }
    }
  }

  private void testSurvivors(int b, IntFunction<int[]> stem, Finds finds) {
    for (int at = 0; at < rowWords; at++) {
      for (long open = ~table[AlignedWords.START + at]; open != 0; open &= open - 1) {
        int lane = 64 * (at % words) + Long.numberOfTrailingZeros(open);
        int[] f = stem.apply(lane);
        f[2] = b;
        f[1] = at / words;
        if (test.permutes(f)) {
          finds.add(lane, f);
        }
      }
    }
  }

  /** Unites consecutive rows, each translated by its shift, and says whether every lane is set. */
  private boolean unite(int target, int firstRow, int rows) {
    boolean full = false;
    for (int k = 0; k < rows; k += 8) {
      full =
          union.uniteEight(
              table, target, k > 0, firstRow + k * rowWords, q, pairs.addition, shifts, k);
    }
    return full;
  }

  private int sumRow(int s) {
    return AlignedWords.START + (1 + s) * rowWords;
  }

  private int pairRow(int pair) {
    return sumRow(pairs.sums.length + pair);
  }
}

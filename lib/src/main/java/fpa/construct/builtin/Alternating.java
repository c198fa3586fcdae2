package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.N;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.PrefixLocator;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.core.Counting;
import fpa.core.InputException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The even permutations in lexicographic order. No two differ by a transposition. */
final class Alternating extends FrequencyArray {
  static final Construction ALTERNATING =
      Construction.array("alternating")
          .form(N)
          .summary("The even permutations, at distance 3.")
          .example("alternating(n=5)")
          .offers(n -> n > 2 ? List.of("alternating(n=" + n + ")") : List.of())
          .builds(given -> new Alternating(given.get(N)));

  Alternating(int n) {
    super(
        Composition.equal(InputException.inRange("n", n, 2, Composition.MAX_LENGTH), 1),
        Counting.factorial(n).shiftRight(1),
        3);
  }

  @Override
  public RowReader reader() {
    int n = composition().n();
    Unranker all = new Unranker(composition().counts());
    return (index, row) -> {
      // Ranks 2i and 2i + 1 differ in the last two places. The digits of i count the other
      // inversions.
      all.unrank(BigInteger.valueOf(index).shiftLeft(1), row);
      long inversions = 0;
      for (int radix = 3; index > 0; index /= radix++) {
        inversions += index % radix;
      }
      if (inversions % 2 == 1) {
        int last = row[n - 1];
        row[n - 1] = row[n - 2];
        row[n - 2] = last;
      }
    };
  }

  @Override
  public Optional<RowLocator> locator() {
    int[] counts = composition().counts();
    return Optional.of(
        new PrefixLocator(
            counts,
            row ->
                isEven(row)
                    ? Counting.saturated(Unranker.indexOf(counts, row).shiftRight(1))
                    : -1));
  }

  private static boolean isEven(int[] row) {
    boolean even = true;
    for (int later = 0; later < row.length; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        even ^= row[earlier] > row[later];
      }
    }
    return even;
  }
}

package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.D;
import static fpa.construct.builtin.Parameters.N;

import fpa.array.FrequencyArray;
import fpa.array.Shape;
import fpa.code.sums.LargestClass;
import fpa.code.sums.SingerSet;
import fpa.construct.signature.Arguments;
import fpa.construct.signature.Construction;
import fpa.core.InputException;
import java.util.Arrays;

/** The first largest class of balanced binary words, by their sums over a {@link SingerSet}. */
final class SingerRows {
  static final Construction SINGER =
      Construction.array("singer")
          .form(N, D)
          .summary(
              "The largest class of balanced binary words with one sum over a set of Bose and"
                  + " Chowla. It is best where N - 1 is a prime power.")
          .example("singer(n=14,d=6)")
          .builds(SingerRows::of);

  private SingerRows() {}

  private static FrequencyArray of(Arguments given) {
    int n = InputException.inRange("n", given.get(N), 4, Shape.MAX_LENGTH);
    if (n % 2 == 1) {
      throw new InputException("two symbols cannot share n = " + n + " places equally");
    }
    SingerSet set = SingerSet.of(n, InputException.inRange("d", given.get(D), 3, n));
    LargestClass.requireFit(new int[] {n / 2, n / 2}, set.modulus());
    return CosetRows.largest(new Shape(n, n / 2), 2 * set.h() + 2, () -> largest(n, set), given);
  }

  private static LargestClass largest(int n, SingerSet set) {
    int modulus = set.modulus().intValueExact();
    int[][] terms =
        Arrays.stream(set.residues(), 0, n)
            .mapToObj(residue -> new int[] {0, residue})
            .toArray(int[][]::new);
    return new LargestClass(new int[] {n / 2, n / 2}, modulus, modulus, terms);
  }
}

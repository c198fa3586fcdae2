package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.COUNTS;
import static fpa.construct.builtin.Parameters.MATRIX;
import static fpa.construct.builtin.Parameters.WEIGHT;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.UserMatrix;
import fpa.construct.signature.Arguments;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.group.Permutations;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The words of one composition in a translate of a code over the integers modulo m, with their
 * distance measured.
 */
@Internal
public final class BalancedWords {
  private static final Parameter<int[]> SHIFT = Parameter.numbers("shift", "[S0,S1,...]");

  static final Construction BALANCED =
      Construction.array("balanced")
          .form(MATRIX, SHIFT)
          .form(MATRIX, SHIFT, WEIGHT)
          .form(MATRIX, SHIFT, COUNTS)
          .summary(
              "The words of equal counts in a code, or of these counts, after adding the shift"
                  + " (default: zeros) modulo m. The distance is measured.")
          .example("balanced(nordstrom(),shift=[1,1])")
          .builds(BalancedWords::measured);

  private BalancedWords() {}

  private static FrequencyArray measured(Arguments given) {
    UserMatrix code = given.get(MATRIX);
    int n = code.width();
    int m = code.labels().length;
    boolean named = given.has(WEIGHT) || given.has(COUNTS);
    if (!named && n % m != 0) {
      throw new InputException(m + " symbols cannot share " + n + " places equally");
    }
    int[] sorted =
        (named ? Parameters.composition(given, n) : Composition.equal(n, n / m)).firstWord();
    return StoredRows.distinct(
        "the balanced part of " + code.name(),
        shifted(code.relabelled().rows(), m, given.get(SHIFT, new int[0]))
            .filter(word -> Arrays.equals(Arrays.stream(word).sorted().toArray(), sorted)),
        given.context().runner());
  }

  public static Stream<int[]> shifted(int[][] code, int m, int[] shift) {
    int n = code[0].length;
    if (shift.length > n) {
      throw new InputException("the shift is longer than the words");
    }
    int[] padded = Arrays.copyOf(shift, n);
    return Arrays.stream(code)
        .map(
            word ->
                Permutations.of(n, place -> Math.floorMod((long) word[place] + padded[place], m)));
  }
}

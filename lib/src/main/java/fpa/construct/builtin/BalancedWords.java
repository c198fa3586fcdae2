package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.MATRIX;

import fpa.array.FrequencyArray;
import fpa.array.UserMatrix;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.group.Permutations;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The λ-permutations in a translate of a code over the integers modulo m, with their distance
 * measured.
 */
@Internal
public final class BalancedWords {
  private static final Parameter<int[]> SHIFT = Parameter.numbers("shift", "[S0,S1,...]");

  static final Construction BALANCED =
      Construction.array("balanced")
          .form(MATRIX, SHIFT)
          .summary(
              "The lambda-permutations in a code, after adding the shift (default: zeros) modulo m."
                  + " The distance is measured.")
          .example("balanced(nordstrom(),shift=[1,1])")
          .builds(
              given ->
                  measured(
                      given.get(MATRIX), given.get(SHIFT, new int[0]), given.context().runner()));

  private BalancedWords() {}

  private static FrequencyArray measured(UserMatrix code, int[] shift, Runner runner) {
    return StoredRows.distinct(
        "the balanced part of " + code.name(),
        of(code.relabelled().rows(), code.labels().length, shift),
        runner);
  }

  public static Stream<int[]> of(int[][] code, int m, int[] shift) {
    int n = code[0].length;
    if (shift.length > n || n % m != 0) {
      throw new InputException(
          shift.length > n
              ? "the shift is longer than the words"
              : m + " symbols cannot share " + n + " places equally");
    }
    int[] padded = Arrays.copyOf(shift, n);
    int[] sorted = Permutations.of(n, place -> place / (n / m));
    return Arrays.stream(code)
        .map(
            word ->
                Permutations.of(n, place -> Math.floorMod((long) word[place] + padded[place], m)))
        .filter(word -> Arrays.equals(Arrays.stream(word).sorted().toArray(), sorted));
  }
}

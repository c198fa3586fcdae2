package fpa.constructions;

import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.array.UserMatrix;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Runner;
import fpa.group.Permutations;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Arrays that are picked or mapped out of listed rows, in lexicographic order, with their distance
 * measured.
 */
final class ListedRows {
  private ListedRows() {}

  /** The distinct rows after symbols are joined in runs. */
  static FrequencyArray merged(FrequencyArray array, int lambda, Runner runner) {
    Shape shape = array.shape();
    if (new Shape(shape.n(), lambda).lambda() % shape.lambda() != 0) {
      throw new InputException(
          "lambda = " + lambda + " is no multiple of the array's " + shape.lambda());
    }
    int rows =
        InputException.inRange(
            "the number of rows to merge",
            Counting.saturated(array.size()),
            1,
            UserMatrix.MAX_ENTRIES / shape.n());
    RowReader reader = array.reader();
    int[] row = new int[shape.n()];
    return measured(
        "the merged array",
        IntStream.range(0, rows)
            .mapToObj(
                index -> {
                  reader.read(index, row);
                  return Arrays.stream(row)
                      .map(symbol -> symbol / (lambda / shape.lambda()))
                      .toArray();
                }),
        runner);
  }

  /** The λ-permutations in a translate of a code over the integers modulo m. */
  static FrequencyArray balanced(UserMatrix code, int[] shift, Runner runner) {
    return measured(
        "the balanced part of " + code.name(),
        balancedWords(code.relabelled().rows(), code.labels().length, shift),
        runner);
  }

  static Stream<int[]> balancedWords(int[][] code, int m, int[] shift) {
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

  private static FrequencyArray measured(String name, Stream<int[]> rows, Runner runner) {
    SortedSet<int[]> distinct =
        rows.collect(Collectors.toCollection(() -> new TreeSet<>(Arrays::compare)));
    if (distinct.isEmpty()) {
      throw new InputException(name + " has no rows");
    }
    return StoredRows.measured(new UserMatrix(name, distinct.toArray(int[][]::new)), runner);
  }
}

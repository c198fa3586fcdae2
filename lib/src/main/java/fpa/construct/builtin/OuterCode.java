package fpa.construct.builtin;

import fpa.array.FrequencyArray;
import fpa.array.RowIndex;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.array.UserMatrix;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Runner;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A code whose words all hold letter i exactly {@code counts[i]} times. */
record OuterCode(int[] counts, BigInteger size, int distance, Readers readers, Locators locators)
    implements Serializable {
  interface Locators extends Serializable {
    Optional<RowLocator> get();
  }

  interface Readers extends Serializable {
    RowReader get();
  }

  static int[] uniform(Shape shape) {
    return IntStream.range(0, shape.symbols()).map(symbol -> shape.lambda()).toArray();
  }

  static OuterCode of(FrequencyArray array) {
    return new OuterCode(
        uniform(array.shape()), array.size(), array.distance(), array::reader, array::locator);
  }

  /** Every word of a composition. */
  static OuterCode all(int[] counts) {
    InputException.inRange(
        "the length of a word",
        Arrays.stream(counts)
            .mapToLong(count -> InputException.inRange("a count", count, 1, Shape.MAX_LENGTH))
            .sum(),
        1,
        Shape.MAX_LENGTH);
    return new OuterCode(
        counts,
        Counting.multinomial(counts),
        2,
        () -> new Unranker(counts),
        () -> Optional.of(Unranker.locator(counts)));
  }

  /** A user's code, after the verifier has measured it. */
  static OuterCode measured(UserMatrix table, Runner runner) {
    Verdict verdict = new Verifier(runner).verify(table.words());
    int distance = table.height() == 1 ? table.width() : verdict.distance().orElse(0);
    if (distance == 0) {
      throw table.isNot(
          "a code of constant composition",
          verdict
              .closestPair()
              .map(pair -> "rows " + pair.first() + " and " + pair.second() + " are equal")
              .orElseGet(() -> verdict.departure().orElseThrow()));
    }
    int[][] rows = table.relabelled().rows();
    int[] counts = new int[verdict.symbols()];
    Arrays.stream(rows[0]).forEach(letter -> counts[letter]++);
    Readers readers =
        () -> (index, row) -> System.arraycopy(rows[(int) index], 0, row, 0, row.length);
    BigInteger size = BigInteger.valueOf(rows.length);
    return new OuterCode(
        counts, size, distance, readers, () -> RowIndex.of(rows[0].length, size, readers::get));
  }
}

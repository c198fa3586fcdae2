package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;
import static fpa.construct.builtin.Parameters.ARRAY_WITH_ROWS;

import fpa.array.ArrayRows;
import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Runner;
import fpa.distance.Verifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The same rows, cut into other parts. */
final class Repartitioned extends FrequencyArray {
  private static final Parameter<int[]> SIZE = Parameter.numbers("size", "S");

  static final Construction PARTS =
      Construction.array("parts")
          .form(ARRAY, SIZE)
          .summary(
              "Cuts A into parts of S consecutive rows, or of a list of sizes in turn, and measures"
                  + " the distance within them.")
          .example("parts(all(n=3,lambda=1),size=[1,2])")
          .builds(
              given ->
                  Repartitioned.measured(
                      given.get(ARRAY_WITH_ROWS), given.get(SIZE), given.context().runner()));

  static final Construction WHOLE =
      Construction.array("whole")
          .form(ARRAY)
          .summary("Takes A as a single part.")
          .example("transversal(whole(hadamard(n=8)),copies=3,distance=2)")
          .builds(given -> Repartitioned.whole(given.get(ARRAY)));

  private static final int MAX_MEASURED_ROWS = 1 << 20;

  /** A job for each of many smaller parts would cost more than the parts. */
  private static final int ROWS_WORTH_A_JOB = 50_000;

  private final FrequencyArray inner;
  private final Parts parts;

  private Repartitioned(FrequencyArray inner, Parts parts) {
    super(inner.composition(), inner.size(), inner.distance());
    this.inner = inner;
    this.parts = parts;
  }

  static Repartitioned whole(FrequencyArray inner) {
    return new Repartitioned(inner, Parts.equal(inner.size(), inner.size(), inner.distance()));
  }

  /** Parts whose sizes repeat the given ones, with the distance inside them measured. */
  static Repartitioned measured(FrequencyArray inner, int[] sizes, Runner runner) {
    int rows =
        InputException.inRange(
            "the number of rows to measure",
            Counting.saturated(inner.size()),
            1,
            MAX_MEASURED_ROWS);
    long round =
        Arrays.stream(sizes)
            .mapToLong(size -> InputException.inRange("the size of a part", size, 1, rows))
            .sum();
    if (round == 0 || rows % round != 0) {
      throw new InputException(
          "parts of " + Arrays.toString(sizes) + " rows do not fill the array's " + rows);
    }
    List<Parts.Run> runs = new ArrayList<>();
    int distance = inner.composition().n();
    for (int from = 0, part = 0; from < rows; from += sizes[part++ % sizes.length]) {
      int size = sizes[part % sizes.length];

      Verifier verifier = new Verifier(size > ROWS_WORTH_A_JOB ? runner : Runner.inProcess(1));
      distance =
          Math.min(
              distance,
              size == 1
                  ? distance
                  : verifier.verify(new ArrayRows(inner, from, size)).distance().orElseThrow());
      runs.add(new Parts.Run(BigInteger.ONE, BigInteger.valueOf(size)));
    }
    return new Repartitioned(
        inner,
        sizes.length == 1
            ? Parts.equal(inner.size(), BigInteger.valueOf(sizes[0]), distance)
            : new Parts(runs, distance));
  }

  @Override
  public Parts parts() {
    return parts;
  }

  @Override
  public RowReader reader() {
    return inner.reader();
  }

  @Override
  public Optional<RowLocator> locator() {
    return inner.locator();
  }
}

package fpa.array;

import fpa.core.Internal;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a separable array falls into parts of consecutive rows.
 *
 * @param distance the least distance within any one part
 */
public record Parts(List<Run> runs, int distance) implements Serializable {
  /** So many consecutive parts, each of the same size. */
  public record Run(BigInteger count, BigInteger size) implements Serializable {}

  public Parts {
    runs = List.copyOf(runs);
  }

  /**
   * An array of so many rows, in parts of equal size.
   *
   * @hidden
   */
  @Internal
  public static Parts equal(BigInteger rows, BigInteger size, int distance) {
    return new Parts(List.of(new Run(rows.divide(size), size)), distance);
  }

  public BigInteger count() {
    return runs.stream().map(Run::count).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /**
   * The first row of each part, and last the number of rows, for an array of few rows.
   *
   * @hidden
   */
  @Internal
  public int[] starts() {
    int[] starts =
        IntStream.concat(
                IntStream.of(0),
                runs.stream()
                    .flatMapToInt(
                        run ->
                            IntStream.range(0, run.count().intValueExact())
                                .map(part -> run.size().intValueExact())))
            .toArray();
    Arrays.parallelPrefix(starts, Integer::sum);
    return starts;
  }
}

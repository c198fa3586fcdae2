package fpa.array;

import fpa.core.Internal;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;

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
}

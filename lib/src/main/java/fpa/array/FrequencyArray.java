package fpa.array;

import fpa.core.InputException;
import fpa.core.Internal;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * A frequency permutation array, or any code of constant composition, as a function from index to
 * row. Its composition, exact size and proved distance are known before any row is computed.
 */
public abstract class FrequencyArray implements Serializable {
  private final Composition composition;
  private final BigInteger size;
  private final int distance;

  /**
   * An array whose construction proves this distance.
   *
   * @hidden
   */
  @Internal
  protected FrequencyArray(Composition composition, BigInteger size, int distance) {
    this.composition = composition;
    this.size = size;
    // Distinct words of one composition differ in two places or more.
    int least = Math.max(2, composition.reachedDistance(distance));
    this.distance =
        size.equals(BigInteger.ONE) ? composition.n() : Math.min(composition.n(), least);
  }

  public final Composition composition() {
    return composition;
  }

  public final BigInteger size() {
    return size;
  }

  /** A distance that every two rows are proved to reach; n for a single row. */
  public final int distance() {
    return distance;
  }

  /** The parts of a separable array. Any other array is one part. */
  public Parts parts() {
    return Parts.equal(size, size, distance);
  }

  /** The row with this index from 0, over the symbols 0…m − 1. */
  public final int[] row(long index) {
    if (index < 0 || BigInteger.valueOf(index).compareTo(size) >= 0) {
      throw new InputException("there is no row with index " + index + " among " + size);
    }
    int[] row = new int[composition.n()];
    reader().read(index, row);
    return row;
  }

  /**
   * A reader for one thread.
   *
   * @hidden
   */
  @Internal
  public abstract RowReader reader();

  /**
   * Some symmetries of the whole array, as {@link RowSource#symmetries()} has them.
   *
   * @hidden
   */
  @Internal
  public List<int[]> symmetries() {
    return List.of();
  }

  /** Such as "44 rows, n = 12, m = 4, lambda = 3, distance at least 6". */
  @Override
  public String toString() {
    return size
        + " rows, n = "
        + composition.n()
        + (composition.hasEqualCounts()
            ? ", m = " + composition.symbols() + ", lambda = "
            : ", counts ")
        + composition.lambdaOrCounts()
        + ", distance at least "
        + distance;
  }

  /**
   * What finds the rows near a word, if the array has a structure for that or is small enough to
   * hold. The caller makes sure that a mask holds its symbols.
   *
   * @hidden
   */
  @Internal
  public Optional<RowLocator> locator() {
    return RowIndex.of(composition.n(), size, this::reader);
  }

  /**
   * The composition as a shape.
   *
   * @throws fpa.core.InputException if its counts differ
   */
  public final Shape shape() {
    return composition().shape();
  }
}

package fpa.construct.moves;

import fpa.array.Shape;
import fpa.core.Counting;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * For one shape, the best size known at each distance, and what shows it.
 *
 * @param <W> a witness, such as a recipe or a derivation
 */
@Internal
public final class SizesByDistance<W> {
  private final Shape shape;
  private final BigInteger[] sizes;
  private final List<W> witnesses;
  private final double[] bits;
  private long changes;

  /** The same entry at every distance. */
  public SizesByDistance(Shape shape, BigInteger size, IntFunction<W> witness) {
    this.shape = shape;
    this.sizes = new BigInteger[shape.n() + 1];
    Arrays.fill(sizes, size);
    this.bits = new double[sizes.length];
    Arrays.fill(bits, Counting.log2(size));
    this.witnesses =
        new ArrayList<>(IntStream.rangeClosed(1, shape.n()).mapToObj(witness).toList());
  }

  public Shape shape() {
    return shape;
  }

  public BigInteger size(int d) {
    return sizes[d];
  }

  /** The logarithm of a size, by which most moves are seen to fail without big arithmetic. */
  double bits(int d) {
    return bits[d];
  }

  /** Whether a size with about this logarithm could be larger. */
  boolean mayGrow(int d, double logarithm) {
    return logarithm > bits[d] - 1e-6;
  }

  /**
   * Whether the next distance has fewer rows, so that a move from this one can give something more.
   */
  boolean isStep(int d) {
    return d == shape.n() || sizes[d].compareTo(sizes[d + 1]) > 0;
  }

  public W witness(int d) {
    return witnesses.get(d - 1);
  }

  public void set(int d, BigInteger size, W witness) {
    sizes[d] = size;
    bits[d] = Counting.log2(size);
    witnesses.set(d - 1, witness);
    changes++;
  }

  /** How often their entries were replaced. */
  public static long changes(List<? extends SizesByDistance<?>> all) {
    long sum = 0;
    for (SizesByDistance<?> sizes : all) {
      sum += sizes.changes;
    }
    return sum;
  }
}

package fpa.construct.closure;

import fpa.array.Shape;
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
  private long changes;

  /** The same entry at every distance. */
  public SizesByDistance(Shape shape, BigInteger size, IntFunction<W> witness) {
    this.shape = shape;
    this.sizes = new BigInteger[shape.n() + 1];
    Arrays.fill(sizes, size);
    this.witnesses =
        new ArrayList<>(IntStream.rangeClosed(1, shape.n()).mapToObj(witness).toList());
  }

  public Shape shape() {
    return shape;
  }

  public BigInteger size(int d) {
    return sizes[d];
  }

  public W witness(int d) {
    return witnesses.get(d - 1);
  }

  public void set(int d, BigInteger size, W witness) {
    sizes[d] = size;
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

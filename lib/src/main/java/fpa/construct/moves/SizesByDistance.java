package fpa.construct.moves;

import fpa.array.Composition;
import fpa.core.Counting;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * For one composition, the best size known at each distance, and what shows it.
 *
 * @param <W> a witness, such as a recipe or a derivation
 */
@Internal
public final class SizesByDistance<W> {
  private final Composition composition;
  private final BigInteger[] sizes;
  private final List<W> witnesses;
  private final double[] bits;
  private long changes;

  public SizesByDistance(
      Composition composition, IntFunction<BigInteger> size, IntFunction<W> witness) {
    this(
        composition,
        new BigInteger[composition.n() + 1],
        new double[composition.n() + 1],
        new ArrayList<>(composition.n()));
    for (int d = 1; d <= composition.n(); d++) {
      sizes[d] = size.apply(d);
      bits[d] = sizes[d].equals(sizes[d - 1]) ? bits[d - 1] : Counting.log2(sizes[d]);
      witnesses.add(witness.apply(d));
    }
  }

  private SizesByDistance(
      Composition composition, BigInteger[] sizes, double[] bits, List<W> witnesses) {
    this.composition = composition;
    this.sizes = sizes;
    this.bits = bits;
    this.witnesses = witnesses;
  }

  /** The same sizes, for reading only, with witnesses that are made when they are asked for. */
  public <V> SizesByDistance<V> viewed(Composition counts, IntFunction<V> witness) {
    return new SizesByDistance<>(
        counts,
        sizes,
        bits,
        new AbstractList<V>() {
          @Override
          public V get(int index) {
            return witness.apply(index + 1);
          }

          @Override
          public int size() {
            return counts.n();
          }
        });
  }

  SizesByDistance<W> copy() {
    return new SizesByDistance<>(composition, sizes.clone(), bits.clone(), List.copyOf(witnesses));
  }

  public Composition composition() {
    return composition;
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
    return d == composition.n() || bits[d] > bits[d + 1] || sizes[d].compareTo(sizes[d + 1]) > 0;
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

package fpa.bound;

import fpa.array.Composition;
import fpa.array.Shape;
import fpa.bound.sphere.ModularSpheres;
import fpa.bound.sphere.PartitionSum;
import fpa.bound.sphere.RookFormula;
import fpa.core.InputException;
import fpa.core.Job;
import fpa.core.Runner;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** How many words of a composition lie at each distance from a fixed one. */
public final class Spheres {
  /** The largest radius: the numbers then fill about 450 MB as text. */
  public static final int MAX_RADIUS = 8192;

  /** Two formulas for the same numbers. */
  public enum Method {
    /** Inclusion and exclusion on the rook polynomial, in polynomial time. */
    ROOK,
    /** The sum over partitions of Huczynska and Mullen, Lemma 2.6. */
    PARTITIONS
  }

  private final List<BigInteger> sizes;

  Spheres(BigInteger[] sizes) {
    this.sizes = List.of(sizes);
  }

  /** The spheres of radius 0…{@code radius}. */
  public static Spheres of(Shape shape, int radius, Method method, Runner runner) {
    return of(Composition.of(shape), radius, method, runner);
  }

  /** The same for any composition. Only the rook method takes counts that differ. */
  public static Spheres of(Composition composition, int radius, Method method, Runner runner) {
    InputException.inRange("the radius", radius, 0, composition.n());
    if (radius > MAX_RADIUS) {
      throw new InputException(
          "spheres up to radius "
              + radius
              + " are past the limit of "
              + MAX_RADIUS
              + "; ask for a smaller radius");
    }
    if (method == Method.ROOK && radius > ModularSpheres.WORTH_SPREADING) {
      return new Spheres(ModularSpheres.compute(composition, radius, runner));
    }
    if (method == Method.PARTITIONS) {
      PartitionSum.requireFeasible(composition, radius);
    }
    List<BigInteger[]> result = new ArrayList<>();
    runner.run(new Whole(composition, radius, method), result::add);
    return new Spheres(result.get(0));
  }

  /** The words at distance exactly 0, 1, 2, …. */
  public List<BigInteger> sizes() {
    return sizes;
  }

  /** The running sums V_λ(n,0), V_λ(n,1), …. */
  public List<BigInteger> volumes() {
    List<BigInteger> volumes = new ArrayList<>();
    BigInteger sum = BigInteger.ZERO;
    for (BigInteger size : sizes) {
      sum = sum.add(size);
      volumes.add(sum);
    }
    return Collections.unmodifiableList(volumes);
  }

  private record Whole(Composition composition, int radius, Method method)
      implements Job<BigInteger[]> {
    @Override
    public String name() {
      return "spheres";
    }

    @Override
    public long tasks() {
      return 1;
    }

    @Override
    public double seconds() {
      return 0;
    }

    @Override
    public BigInteger[] run(long task) {
      return method == Method.ROOK
          ? RookFormula.spheres(composition, radius)
          : PartitionSum.spheres(composition, radius);
    }
  }
}

package fpa.bench;

import fpa.core.Kernel;
import fpa.field.Field;
import fpa.polynomial.PermutationPolynomials;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Counts permutation polynomials. */
public class PolysBenchmark extends Timed {
  @Param("31")
  public int q;

  @Param("9")
  public int degree;

  @Param("18162900")
  public String expected = "";

  @Benchmark
  public void count() {
    require(
        PermutationPolynomials.of(Field.of(q), degree, Kernel.VECTOR).count(ONE_CORE), expected);
  }
}

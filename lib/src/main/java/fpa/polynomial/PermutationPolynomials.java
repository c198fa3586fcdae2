package fpa.polynomial;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Kernel;
import fpa.core.Runner;
import fpa.field.Field;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/**
 * The permutation polynomials of exactly one degree d over a field. A normalized one is monic, has
 * f(0) = 0 and, unless p divides d, has no term in x^(d−1). Every other one is a·f(x + b) + c for
 * exactly one normalized f, with b = 0 where p divides d or d = 1.
 */
public final class PermutationPolynomials {
  /** The most polynomials that a listing is expected to hold. */
  private static final double MAX_LISTED = 1e10;

  private final Space space;
  private final Enumeration enumeration;

  PermutationPolynomials(Space space, Strategy strategy, Kernel kernel) {
    this(space, strategy, kernel, Optional::empty);
  }

  PermutationPolynomials(
      Space space, Strategy strategy, Kernel kernel, Supplier<Optional<SumSearch>> sums) {
    this.space = space;
    this.enumeration = new Enumeration(space, strategy, kernel, sums);
  }

  /** Searches with every reduction, by the sieve or by power sums, whichever costs less. */
  public static PermutationPolynomials of(Field field, int degree) {
    return of(field, degree, Kernel.AUTO);
  }

  public static PermutationPolynomials of(Field field, int degree, Kernel kernel) {
    return of(field, degree, kernel, Enumerator.AUTO);
  }

  /**
   * Searches by a given engine. All but the plain one list in the same order.
   *
   * @hidden
   */
  @Internal
  public static PermutationPolynomials of(
      Field field, int degree, Kernel kernel, Enumerator enumerator) {
    if (enumerator == Enumerator.PLAIN) {
      return plain(field, degree);
    }
    Space space = space(field, degree, EnumSet.allOf(Reduction.class));
    Strategy strategy = Strategy.cheapest(space);
    return new PermutationPolynomials(
        space, strategy, kernel, () -> enumerator.powerSums(space, strategy));
  }

  /** The plain twin, which tests every normalized polynomial. */
  public static PermutationPolynomials plain(Field field, int degree) {
    return new PermutationPolynomials(
        space(field, degree, Set.of()), Strategy.TEST_EACH, Kernel.SCALAR);
  }

  private static Space space(Field field, int degree, Set<Reduction> reductions) {
    if (degree < 1 || degree >= field.order()) {
      throw new InputException(
          "the degree must be between 1 and q - 1 = "
              + (field.order() - 1)
              + " (x^q is x on "
              + field
              + "), but is "
              + degree);
    }
    return Space.of(field, degree, reductions);
  }

  /** N_d(q): all permutation polynomials of this degree, normalized or not. */
  public BigInteger count(Runner runner) {
    return count(runner, kernel -> {});
  }

  /**
   * Counts, and reports the code of the kernel that each task ran.
   *
   * @hidden
   */
  @Internal
  public BigInteger count(Runner runner, LongConsumer kernels) {
    BigInteger[] normalized = {BigInteger.ZERO};
    runner.run(
        enumeration.counting(),
        result -> {
          normalized[0] = normalized[0].add(BigInteger.valueOf(result[0]));
          kernels.accept(result[1]);
        });
    return normalized[0].multiply(BigInteger.valueOf(perNormalized(space.field(), space.degree())));
  }

  /**
   * Streams the normalized polynomials, each as its coefficients from the constant term up, in an
   * order that is the same for every runner.
   */
  public void forEachNormalized(Runner runner, Consumer<int[]> action) {
    forEachNormalized(runner, action, kernel -> {});
  }

  /**
   * The same, and reports the kernel that each task ran.
   *
   * @hidden
   */
  @Internal
  public void forEachNormalized(Runner runner, Consumer<int[]> action, LongConsumer kernels) {
    requireListable();
    int length = space.degree() + 1;
    runner.run(
        enumeration.listing(),
        coefficients -> {
          kernels.accept(coefficients[0]);
          for (int at = 1; at < coefficients.length; at += length) {
            int[] f = new int[length];
            for (int k = 0; k < length; k++) {
              f[k] = coefficients[at + k];
            }
            action.accept(f);
          }
        });
  }

  /**
   * Refuses a listing that would be too long.
   *
   * @hidden
   */
  @Internal
  public void requireListable() {
    requireAtMost(MAX_LISTED);
  }

  /**
   * Refuses a degree that is expected to have more normalized polynomials than this.
   *
   * @hidden
   */
  @Internal
  public void requireAtMost(double limit) {
    if (!space.hermite().excludesAll() && enumeration.expectedFinds() > limit) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "degree %d over %s has about %.0e normalized permutation polynomials, past the limit"
                  + " of %.0e on a list",
              space.degree(),
              space.field(),
              enumeration.expectedFinds(),
              limit));
    }
  }

  /**
   * A rough cost in seconds on one core.
   *
   * @hidden
   */
  @Internal
  public double seconds() {
    return enumeration.seconds();
  }

  /**
   * How many polynomials each normalized one stands for.
   *
   * @hidden
   */
  @Internal
  public static long perNormalized(Field field, int degree) {
    long q = field.order();
    return q * (q - 1) * (degree > 1 && degree % field.characteristic() != 0 ? q : 1);
  }
}

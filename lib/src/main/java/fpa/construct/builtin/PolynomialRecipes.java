package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.I;
import static fpa.construct.builtin.Parameters.K;
import static fpa.construct.builtin.Parameters.Q;

import fpa.array.FrequencyArray;
import fpa.construct.signature.Arguments;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.field.Field;
import fpa.field.LinearizedMap;
import fpa.field.PrimePower;
import fpa.polynomial.KnownCounts;
import fpa.polynomial.PermutationPolynomials;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The names for {@link PolynomialRows}: one for each kind of linearized map. */
final class PolynomialRecipes {
  private static final Parameter<Integer> H = Parameter.number("h");
  private static final Parameter<Integer> DEGREE = Parameter.number("degree");
  private static final Parameter<int[]> ALPHA = Parameter.numbers("alpha", "[A0,A1,...]");

  static final Construction LINEARIZED =
      Construction.array("linearized")
          .form(Q, I, ALPHA, DEGREE)
          .theorem("3.3")
          .summary(
              "L(f(x)) on GF(q^i), for L the sum of alpha_s x^(q^s) and each permutation polynomial"
                  + " f of degree at most D.")
          .example("linearized(q=2,i=4,alpha=[2,1],degree=4)")
          .builds(
              given ->
                  rows(given, LinearizedMap.of(extension(given), given.get(Q), given.get(ALPHA))));

  static final Construction POLYNOMIALS =
      Construction.array("polynomials")
          .form(Q, DEGREE)
          .theorem("3.3")
          .summary("The permutation polynomials of degree at most D.")
          .example("polynomials(q=11,degree=4)")
          .offers(PolynomialRecipes::offers)
          .builds(given -> rows(given, LinearizedMap.of(Parameters.field(given), given.get(Q), 1)));

  static final Construction TRACE =
      Construction.array("trace")
          .form(Q, I, H, DEGREE)
          .theorem("3.4")
          .summary("Their traces from GF(q^i) to GF(q^h).")
          .example("trace(q=2,i=4,h=2,degree=3)")
          .builds(
              given -> rows(given, LinearizedMap.trace(extension(given), subfield(given, H, 0))));

  static final Construction SUBFIELD =
      Construction.array("subfield")
          .form(Q, I, K, DEGREE)
          .theorem("3.5")
          .summary("Their images under x^(q^k) - x.")
          .example("subfield(q=2,i=4,k=1,degree=4)")
          .builds(
              given ->
                  rows(given, LinearizedMap.vanishingOn(extension(given), subfield(given, K, 1))));

  private PolynomialRecipes() {}

  private static FrequencyArray rows(Arguments given, LinearizedMap map) {
    return PolynomialRows.of(map, given.get(DEGREE), given.context());
  }

  /** GF(q^i). */
  private static Field extension(Arguments given) {
    long order =
        Counting.saturatedPower(
            Parameters.field(given).order(), InputException.inRange("i", given.get(I), 1, 16));
    return Field.of(InputException.inRange("q^i", order, 2, Field.MAX_ORDER));
  }

  /** The order of the subfield GF(q^exponent), with an exponent at most i − below. */
  private static int subfield(Arguments given, Parameter<Integer> exponent, int below) {
    int i = given.get(I);
    int value = given.get(exponent);
    if (value < 1 || value > i - below || i % value != 0) {
      throw new InputException(
          exponent.name()
              + " = "
              + value
              + " must be a "
              + (below > 0 ? "proper " : "")
              + "divisor of i = "
              + i);
    }
    return (int) Counting.saturatedPower(given.get(Q), value);
  }

  /**
   * For each size of kernel, the map of least degree: it vanishes on a subspace and nowhere else.
   */
  private static List<String> offers(int n) {
    List<String> recipes = new ArrayList<>();
    int e = PrimePower.of(n).map(PrimePower::exponent).orElse(0);
    int p = Counting.leastPrimeFactor(n);
    int[] alpha = {1};
    for (int k = 0, kernel = 1; k < e; k++, kernel *= p) {
      Field field = Field.of(n);
      String start;
      if (k == 0) {
        start = "polynomials(q=" + n;
      } else if (e % (e - k) == 0) {
        start = "trace(q=" + p + ",i=" + e + ",h=" + (e - k);
      } else if (e % k == 0) {
        start = "subfield(q=" + p + ",i=" + e + ",k=" + k;
      } else {
        start = "linearized(q=" + p + ",i=" + e + ",alpha=" + Arrays.toString(alpha);
      }
      for (int degree : degrees(field, n / kernel)) {
        recipes.add(start + ",degree=" + degree + ")");
      }
      // L^p − L(v)^(p−1)·L also vanishes on the next basis vector v.
      int[] previous = alpha;
      int factor = field.power(LinearizedMap.of(field, p, alpha).apply(kernel), p - 1L);
      alpha =
          IntStream.rangeClosed(0, k + 1)
              .map(
                  s ->
                      field.subtract(
                          s == 0 ? 0 : field.frobenius(previous[s - 1], 1),
                          s == previous.length ? 0 : field.multiply(factor, previous[s])))
              .toArray();
    }
    return recipes;
  }

  /** Each degree that occurs, as far as the counts are stored and the list can be held. */
  private static List<Integer> degrees(Field field, int below) {
    List<Integer> degrees = new ArrayList<>();
    long normalized = 0;
    for (int degree = 1;
        degree < below && KnownCounts.get(field.order(), degree).isPresent();
        degree++) {
      long count =
          KnownCounts.get(field.order(), degree)
              .orElseThrow()
              .divide(BigInteger.valueOf(PermutationPolynomials.perNormalized(field, degree)))
              .longValueExact();
      normalized += count;
      if (count > 0 && normalized <= PolynomialRows.MAX_NORMALIZED) {
        degrees.add(degree);
      }
    }
    return degrees;
  }
}

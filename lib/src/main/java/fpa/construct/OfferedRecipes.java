package fpa.construct;

import static fpa.construct.Recipe.call;

import fpa.array.Shape;
import fpa.core.Counting;
import fpa.design.Hadamard;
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

/** The recipes of one length that take no array. Where two are equally good, the first is used. */
final class OfferedRecipes {
  private final int n;
  private final List<Recipe> recipes = new ArrayList<>();

  private OfferedRecipes(int n) {
    this.n = n;
  }

  static List<Recipe> ofLength(int n) {
    OfferedRecipes seeds = new OfferedRecipes(n);
    Shape.ofLength(n)
        .forEach(
            shape -> seeds.recipes.add(call("all").with("n", n).with("lambda", shape.lambda())));
    if (n % 4 == 0 && Hadamard.find(n).isPresent()) {
      seeds.recipes.add(call("hadamard").with("n", n));
    }
    if (n == 12) {
      seeds.recipes.add(call("steiner").with("n", n));
    }
    PrimePower.of(n).ifPresent(seeds::addPolynomials);
    if (n % 2 == 0 && n >= 6) {
      seeds.recipes.add(call("separable").with("n", n / 2));
    }
    if (n > 1) {
      seeds.recipes.add(call("mofs", call("mols").with("n", n)));
    }
    Arrays.stream(Counting.divisors(n)).filter(q -> q > 1).forEach(seeds::addOrthogonal);
    seeds.recipes.addAll(groups(n));
    if (n > 2) {
      seeds.recipes.add(call("alternating").with("n", n));
    }
    seeds.addOrderTwelve();
    return seeds.recipes;
  }

  /** The multiply transitive groups on n points, but for S_n and A_n. */
  static List<Recipe> groups(int n) {
    List<Recipe> groups = new ArrayList<>();
    for (int q = n; q >= n - 1; q--) {
      int exponent = PrimePower.of(q).map(PrimePower::exponent).orElse(0);
      if (exponent > 0) {
        groups.add(call(q == n ? "agl" : "pgl").with("q", q));
      }
      if (exponent > 1) {
        groups.add(call(q == n ? "agammal" : "pgammal").with("q", q));
      }
    }
    if (Mathieu.exists(n)) {
      groups.add(call("mathieu").with("n", n));
    }
    return groups;
  }

  private void addOrderTwelve() {
    if (n == 12 || n == 24) {
      recipes.add(call(n == 12 ? "mofs" : "separable", call("mols12")));
    }
    if (n == 144) {
      addRotations(call("net", call("mols12")), 12);
    }
  }

  /**
   * For each size of kernel, the map of least degree: it vanishes on a subspace and nowhere else.
   */
  private void addPolynomials(PrimePower order) {
    int p = order.prime();
    int e = order.exponent();
    Field field = Field.of(n);
    int[] alpha = {1};
    for (int k = 0, kernel = 1; k < e; k++, kernel *= p) {
      Recipe map;
      if (k == 0) {
        map = call("polynomials").with("q", n);
      } else if (e % (e - k) == 0) {
        map = call("trace").with("q", p).with("i", e).with("h", e - k);
      } else if (e % k == 0) {
        map = call("subfield").with("q", p).with("i", e).with("k", k);
      } else {
        map =
            call("linearized")
                .with("q", p)
                .with("i", e)
                .with("alpha", Arrays.stream(alpha).asLongStream().boxed().toList());
      }
      addDegrees(field, map, n / kernel);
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
  }

  /** Each degree that occurs, as far as the counts are stored and the list can be held. */
  private void addDegrees(Field field, Recipe map, int below) {
    long normalized = 0;
    for (int degree = 1; degree < below && KnownCounts.get(n, degree).isPresent(); degree++) {
      long count =
          KnownCounts.get(n, degree)
              .orElseThrow()
              .divide(BigInteger.valueOf(PermutationPolynomials.perNormalized(field, degree)))
              .longValueExact();
      normalized += count;
      if (count > 0 && normalized <= PolynomialRows.MAX_NORMALIZED) {
        recipes.add(map.with("degree", degree));
      }
    }
  }

  /** Complete sets of squares and orthogonal arrays on s symbols. */
  private void addOrthogonal(int s) {
    if ((long) s * s == n) {
      addRotations(call("net").with("n", s), s);
    }
    if (PrimePower.of(s).isEmpty()) {
      return;
    }
    for (int k = 2; Counting.saturatedPower(s, k) <= n; k++) {
      long power = Counting.saturatedPower(s, k);
      if (power == n && k % 2 == 1) {
        recipes.add(call("mofs").with("q", s).with("i", (k + 1) / 2));
      }
      if (power == n) {
        addRotations(call("raohamming").with("q", s).with("k", k), s);
      }
      if (2 * power == n) {
        addRotations(call("addelman").with("q", s).with("k", k), s);
      }
    }
    if (n / s >= s && PrimePower.of(n).isPresent()) {
      addRotations(call("differences").with("q", s).with("size", n / s), s);
    }
  }

  private void addRotations(Recipe orthogonal, int levels) {
    recipes.add(call("rotate", orthogonal));
    Arrays.stream(Counting.divisors(levels))
        .filter(r -> r > 1 && r < levels)
        .forEach(r -> recipes.add(call("rotate", call("reduce", orthogonal).with("symbols", r))));
  }
}

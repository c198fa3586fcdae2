package fpa.construct.builtin;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowReader;
import fpa.construct.signature.RecipeContext;
import fpa.core.InputException;
import fpa.core.Runner;
import fpa.field.Field;
import fpa.field.LinearizedMap;
import fpa.field.Polynomial;
import fpa.group.NamedGroups;
import fpa.group.Permutations;
import fpa.polynomial.KnownCounts;
import fpa.polynomial.PermutationPolynomials;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The values of L(f(x)) for the permutation polynomials f up to a degree (Theorem 3.3). Rows run by
 * degree, then through the sorted normalized polynomials g, then b, a and c in a·g(x + b) + c. The
 * constant takes the least element of each coset of ker L, and those m rows differ everywhere.
 */
final class PolynomialRows extends FrequencyArray {
  /** The most normalized polynomials, which every worker holds. */
  static final int MAX_NORMALIZED = 2_000_000;

  /**
   * The normalized polynomials of a degree that occurs.
   *
   * @param sorted their coefficients one after another, or none while only the size is wanted
   */
  private record Degree(int degree, long rows, long shifts, char[] sorted)
      implements Serializable {}

  private final LinearizedMap map;
  private final List<Degree> degrees;

  private PolynomialRows(LinearizedMap map, List<Degree> degrees) {
    // L(f − g) is a nonzero polynomial, whose degree bounds the agreements.
    super(
        Composition.equal(map.field().order(), map.field().order() / map.imageSize()),
        BigInteger.valueOf(degrees.stream().mapToLong(Degree::rows).reduce(0, Math::addExact)),
        map.field().order() - degrees.get(degrees.size() - 1).degree() * map.degree());
    this.map = map;
    this.degrees = degrees;
  }

  static PolynomialRows of(LinearizedMap map, int maxDegree, RecipeContext context) {
    Field field = map.field();
    int q = field.order();
    if (map.degree() == 0) {
      throw new InputException("the linearized map is zero");
    }
    if (maxDegree < 1 || (long) maxDegree * map.degree() >= q) {
      throw new InputException(
          "degree must be between 1 and "
              + (q / map.degree() - 1)
              + " for a map of degree "
              + map.degree()
              + " on "
              + field
              + ", but is "
              + maxDegree);
    }
    // A search past the limits is refused before the lower degrees are spent.
    for (int degree = maxDegree; degree > 1; degree--) {
      if (KnownCounts.get(q, degree).isEmpty()) {
        PermutationPolynomials.of(field, degree).requireAtMost(MAX_NORMALIZED);
      }
    }
    List<Degree> degrees = new ArrayList<>();
    long normalized = 0;
    for (int degree = 1; degree <= maxDegree; degree++) {
      long each = PermutationPolynomials.perNormalized(field, degree);
      long count = context.count(field, degree).divide(BigInteger.valueOf(each)).longValueExact();
      normalized += count;
      if (normalized > MAX_NORMALIZED) {
        throw new InputException(
            "up to degree "
                + degree
                + " "
                + field
                + " has more than the limit of "
                + MAX_NORMALIZED
                + " normalized permutation polynomials");
      }
      if (count > 0) {
        degrees.add(
            new Degree(
                degree,
                Math.multiplyExact(count, each / (q / map.imageSize())),
                each / q / (q - 1),
                context.rowsWanted()
                    ? sorted(field, degree, count, context.runner())
                    : new char[0]));
      }
    }
    return new PolynomialRows(map, degrees);
  }

  private static char[] sorted(Field field, int degree, long expected, Runner runner) {
    List<int[]> list = new ArrayList<>();
    PermutationPolynomials.of(field, degree).forEachNormalized(runner, list::add);
    if (list.size() != expected) {
      throw new IllegalStateException(
          "the count for degree "
              + degree
              + " over "
              + field
              + " is "
              + expected
              + ", but the search lists "
              + list.size());
    }
    list.sort(Arrays::compare);
    char[] packed = new char[list.size() * (degree + 1)];
    for (int at = 0; at < packed.length; at++) {
      packed[at] = (char) list.get(at / (degree + 1))[at % (degree + 1)];
    }
    return packed;
  }

  @Override
  public Parts parts() {
    return Parts.equal(size(), BigInteger.valueOf(composition().symbols()), composition().n());
  }

  /**
   * Affine maps of x keep the degree. So do adding a constant to f and, where L is linear, scaling
   * it.
   */
  @Override
  public List<int[]> symmetries() {
    Field field = map.field();
    int q = field.order();
    int[] values = IntStream.range(0, q).map(map::apply).distinct().sorted().toArray();
    List<int[]> affine = NamedGroups.line(field);
    return NamedGroups.sum(
        affine,
        map.degree() == 1
            ? affine
            : IntStream.iterate(1, i -> i < values.length, i -> i * field.characteristic())
                .mapToObj(
                    i ->
                        Permutations.of(
                            values.length,
                            symbol ->
                                Arrays.binarySearch(values, field.add(values[symbol], values[i]))))
                .toList());
  }

  @Override
  public RowReader reader() {
    Field field = map.field();
    int q = field.order();
    int m = composition().symbols();
    int[] images = IntStream.range(0, q).map(map::apply).toArray();
    int[] values = Arrays.stream(images).distinct().sorted().toArray();
    int[] symbolOf =
        Arrays.stream(images).map(image -> Arrays.binarySearch(values, image)).toArray();
    BitSet covered = new BitSet();
    int[] constants =
        IntStream.range(0, q)
            .filter(
                c -> {
                  boolean first = !covered.get(symbolOf[c]);
                  covered.set(symbolOf[c]);
                  return first;
                })
            .toArray();
    int[] shifted = new int[q];
    int[] scaled = new int[q];
    long[] held = {-1, -1};
    return (index, row) -> {
      if (held[0] != index / m) {
        held[0] = index / m;
        if (held[1] != held[0] / (q - 1)) {
          held[1] = held[0] / (q - 1);
          evaluate(held[1], shifted);
        }
        int a = 1 + (int) (held[0] % (q - 1));
        Arrays.setAll(scaled, x -> field.multiply(a, shifted[x]));
      }
      int c = constants[(int) (index % m)];
      for (int x = 0; x < q; x++) {
        row[x] = symbolOf[field.add(scaled[x], c)];
      }
    };
  }

  /** The values of the polynomial g(x + b) with this number. */
  private void evaluate(long number, int[] values) {
    Field field = map.field();
    for (Degree degree : degrees) {
      long count = degree.rows() / composition().symbols() / (field.order() - 1);
      if (number < count) {
        int at = (int) (number / degree.shifts()) * (degree.degree() + 1);
        int[] g =
            IntStream.rangeClosed(0, degree.degree()).map(k -> degree.sorted()[at + k]).toArray();
        int b = (int) (number % degree.shifts());
        Arrays.setAll(values, x -> Polynomial.evaluate(field, g, field.add(x, b)));
        return;
      }
      number -= count;
    }
  }
}

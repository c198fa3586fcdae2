package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.Q;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.construct.signature.RecipeContext;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Lazy;
import fpa.field.Field;
import fpa.field.Polynomial;
import fpa.field.PrimePower;
import fpa.group.Permutations;
import fpa.polynomial.KnownCounts;
import fpa.polynomial.RationalFunctions;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Permutations of the projective line by rational functions of degree at most k: each of some that
 * fix ∞, followed by each map of PGL(2,q). Two agree at the roots of u·v′ − u′·v, so in at most 2k
 * places.
 */
final class RationalRows extends FrequencyArray implements SymbolGroup {
  private static final Parameter<Integer> DEGREE = Parameter.number("degree");
  private static final int MAX_NORMALIZED = 1 << 25;
  private static final int MAX_DOUBLING_ORDER = 1024;

  static final Construction RATIONAL =
      Construction.array("rational")
          .form(Q, DEGREE)
          .summary(
              "The rational functions of degree at most D that permute the projective line, at"
                  + " distance q + 1 - 2D.")
          .example("rational(q=9,degree=3)")
          .offers(n -> List.copyOf(agreements(n - 1).keySet()))
          .builds(given -> all(Parameters.field(given), given.get(DEGREE), given.context()));

  static final Construction DOUBLING =
      Construction.array("doubling")
          .form(Q)
          .summary(
              "For odd q, the (q^3 - q)^2/3 of degree 4 that come from doubling on elliptic curves."
                  + " They need no search.")
          .example("doubling(q=9)")
          .builds(given -> doubling(Parameters.field(given)));

  /** Gives a numerator and then a denominator, of equally many coefficients. */
  private interface Functions extends IntFunction<int[]>, Serializable {}

  private final LineMaps line;
  private final Functions functions;

  private RationalRows(int q, int degree, BigInteger rows, Functions functions) {
    super(Composition.equal(q + 1, 1), rows, q + 1 - 2 * degree);
    this.line = LineMaps.of(q, true, false);
    this.functions = functions;
  }

  private static RationalRows all(Field field, int degree, RecipeContext context) {
    int q = field.order();
    InputException.inRange("degree", degree, 1, q / 2);
    BigInteger each = BigInteger.valueOf(RationalFunctions.perNormalized(q));
    BigInteger rows = BigInteger.ZERO;
    // The highest degree is the one that a limit refuses.
    for (int k = degree; k >= 1; k--) {
      RationalFunctions search = new RationalFunctions(field, k, false);
      rows = rows.add(KnownCounts.rational(q, k).orElseGet(() -> search.count(context.runner())));
    }
    int due =
        InputException.inRange(
            "the number of normalized functions",
            Counting.saturated(rows.divide(each)),
            1,
            MAX_NORMALIZED);
    List<RationalFunctions.Listing> lists =
        IntStream.rangeClosed(1, context.rowsWanted() ? degree : 0)
            .mapToObj(k -> new RationalFunctions(field, k, false).list(context.runner()))
            .toList();
    long listed = lists.stream().mapToLong(RationalFunctions.Listing::size).sum();
    if (context.rowsWanted() && listed != due) {
      throw new IllegalStateException(
          "the search lists " + listed + " normalized functions, and the stored counts say " + due);
    }
    return new RationalRows(
        q,
        degree,
        rows,
        index -> {
          int k = 0;
          long rest = index;
          for (; rest >= lists.get(k).size(); k++) {
            rest -= lists.get(k).size();
          }
          return lists.get(k).get(rest);
        });
  }

  /**
   * For an irreducible cubic v, the curve y² = v(x) and its twist have no point of order 2, so
   * doubling permutes their points, and with them the values of x. It takes x to v′²/4v − 2x and a
   * constant.
   */
  private static RationalRows doubling(Field field) {
    int q = field.order();
    if (q % 2 == 0 || q < 9 || q > MAX_DOUBLING_ORDER) {
      throw new InputException(
          "q must be odd and between 9 and " + MAX_DOUBLING_ORDER + ", but is " + q);
    }
    Lazy<int[]> before =
        new Lazy<>(
            () -> {
              int[] counts = new int[q * q + 1];
              IntStream.range(0, q * q)
                  .parallel()
                  .forEach(upper -> counts[upper + 1] = q - values(field, upper).cardinality());
              Arrays.parallelPrefix(counts, Integer::sum);
              return counts;
            });
    BigInteger each = BigInteger.valueOf(RationalFunctions.perNormalized(q));
    return new RationalRows(
        q,
        4,
        each.pow(2).divide(BigInteger.valueOf(3)),
        index -> {
          int[] counts = before.get();
          int found = Arrays.binarySearch(counts, index);
          int upper = found >= 0 ? found : -found - 2;
          while (counts[upper + 1] <= index) {
            upper++;
          }
          BitSet values = values(field, upper);
          int missed =
              IntStream.range(0, q)
                  .filter(value -> !values.get(value))
                  .skip(index - counts[upper])
                  .findFirst()
                  .orElseThrow();
          int p = field.characteristic();
          Polynomial v = Polynomial.of(field, field.negate(missed), upper % q, upper / q, 1);
          Polynomial slope = Polynomial.of(field, upper % q, field.multiply(2, upper / q), 3 % p);
          Polynomial u =
              slope.times(slope).plus(v.times(Polynomial.of(field, 0, Math.floorMod(-8, p))));
          return IntStream.range(0, 10).map(i -> (i < 5 ? u : v).coefficient(i % 5)).toArray();
        });
  }

  /** The values of x³ + ax² + bx, for the number aq + b. */
  private static BitSet values(Field field, int upper) {
    int[] cubic = {0, upper % field.order(), upper / field.order(), 1};
    BitSet values = new BitSet();
    for (int x = 0; x < field.order(); x++) {
      values.set(Polynomial.evaluate(field, cubic, x));
    }
    return values;
  }

  /**
   * The recipes over GF(q) that need no search to be planned, and the most places where their rows
   * agree.
   */
  static Map<String, Integer> agreements(int q) {
    Map<String, Integer> recipes = new LinkedHashMap<>();
    long normalized = 1;
    for (int k = 2; 2 * k < q - 1 && KnownCounts.rational(q, k).isPresent(); k++) {
      long more =
          KnownCounts.rational(q, k).orElseThrow().longValueExact()
              / RationalFunctions.perNormalized(q);
      normalized += more;
      if (more > 0 && normalized <= MAX_NORMALIZED) {
        recipes.put("rational(q=" + q + ",degree=" + k + ")", 2 * k);
      }
    }
    if (q % 2 == 1 && q > 9 && q <= MAX_DOUBLING_ORDER && PrimePower.of(q).isPresent()) {
      recipes.put("doubling(q=" + q + ")", 8);
    }
    return recipes;
  }

  @Override
  public long rowWith(int symbol, long j) {
    long affine = line.q() * (line.q() - 1L);
    return j / affine * line.size().longValue() + line.rowWith(symbol, j % affine);
  }

  @Override
  public Lazy<int[]> orbits(int lambda) {
    return line.orbits(lambda);
  }

  @Override
  public int leadingSubgroup() {
    return 0;
  }

  @Override
  public List<int[]> symmetries() {
    return line.symmetries();
  }

  @Override
  public RowReader reader() {
    int q = line.q();
    Field field = Field.of(q);
    RowReader maps = line.reader();
    long each = line.size().longValue();
    int[] values = Permutations.identity(q + 1);
    int[] map = new int[q + 1];
    long[] held = {-1};
    return (index, row) -> {
      if (held[0] != index / each) {
        held[0] = index / each;
        int[] both = functions.apply((int) held[0]);
        int[] u = Arrays.copyOf(both, both.length / 2);
        int[] v = Arrays.copyOfRange(both, both.length / 2, both.length);
        for (int x = 0; x < q; x++) {
          values[x] =
              field.multiply(
                  Polynomial.evaluate(field, u, x),
                  field.inverse(Polynomial.evaluate(field, v, x)));
        }
      }
      maps.read(index % each, map);
      Arrays.setAll(row, x -> map[values[x]]);
    };
  }
}

package fpa.polynomial;

import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import fpa.field.Euclid;
import fpa.field.Field;
import fpa.field.Polynomial;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The rational functions u/v of exactly one degree k that permute the projective line over a field.
 * A normalized one fixes 0 and ∞, and has monic u and v. Every other one is a fractional linear map
 * after exactly one normalized function.
 *
 * <p>The denominator has no root, since ∞ is taken. A substitution x → ax + b, normalized again,
 * matches the functions of one denominator with those of another, so one of each class is searched.
 */
@Internal
public final class RationalFunctions implements Serializable {
  /** Each class of denominators keeps up to q² substitutions. */
  private static final int MAX_ORDER = 1024;

  private static final int MAX_DENOMINATORS = 1 << 24;
  private static final long NUMERATORS_PER_TASK = 1 << 22;

  private final Field field;
  private final int degree;
  private final boolean plain;

  /**
   * The search for one degree.
   *
   * @param plain whether to test every numerator on every denominator
   */
  public RationalFunctions(Field field, int degree, boolean plain) {
    InputException.inRange("q, for rational functions,", field.order(), 2, MAX_ORDER);
    InputException.inRange("the degree", degree, 1, field.order());
    if (Counting.saturatedPower(field.order(), degree - 1) > MAX_DENOMINATORS) {
      throw new InputException(
          "degree " + degree + " over " + field + " is past the limit of 2^24 denominators");
    }
    this.field = field;
    this.degree = degree;
    this.plain = plain;
  }

  /** How many functions each normalized one stands for. */
  public static long perNormalized(long q) {
    return q * q * q - q;
  }

  /** A rough cost in seconds on one core. A candidate fails after about √q points. */
  public double seconds() {
    double q = field.order();
    return 2e-8
        * Math.sqrt(q)
        * Math.max(1, Math.pow(q, plain ? 2 * degree - 2 : 2 * degree - 5) / 3);
  }

  /**
   * Streams the normalized functions in an order that is the same for every runner. Each is the k +
   * 1 coefficients of u and then those of v, from the constant terms up.
   */
  public void forEachNormalized(Runner runner, Consumer<int[]> action) {
    search(
        runner,
        (function, substitutions) ->
            Arrays.stream(substitutions).forEach(map -> action.accept(normalized(function, map))));
  }

  /**
   * The same functions by their number in that order. Only one is held for each class of
   * denominators.
   */
  public Listing list(Runner runner) {
    List<int[]> found = new ArrayList<>();
    List<int[]> maps = new ArrayList<>();
    search(
        runner,
        (function, substitutions) -> {
          found.add(function);
          maps.add(substitutions);
        });
    long[] ends = maps.stream().mapToLong(each -> each.length).toArray();
    Arrays.parallelPrefix(ends, Long::sum);
    return new Listing(this, found.toArray(int[][]::new), maps.toArray(int[][]::new), ends);
  }

  /** The functions of each find end at a number. */
  public record Listing(RationalFunctions search, int[][] found, int[][] substitutions, long[] ends)
      implements Serializable {
    public long size() {
      return ends.length == 0 ? 0 : ends[ends.length - 1];
    }

    public int[] get(long index) {
      int find = Math.abs(Arrays.binarySearch(ends, index) + 1);
      return search.normalized(
          found[find], substitutions[find][(int) (index - (find == 0 ? 0 : ends[find - 1]))]);
    }
  }

  public BigInteger count(Runner runner) {
    long[] normalized = {0};
    search(runner, (function, substitutions) -> normalized[0] += substitutions.length);
    return BigInteger.valueOf(normalized[0])
        .multiply(BigInteger.valueOf(perNormalized(field.order())));
  }

  private void search(Runner runner, BiConsumer<int[], int[]> action) {
    List<int[]> denominators = new ArrayList<>();
    List<int[]> substitutions = new ArrayList<>();
    classify(denominators, substitutions);
    Search job = new Search(field, degree, denominators.toArray(int[][]::new), plain, seconds());
    runner.run(
        job,
        found -> {
          for (int at = 0; at < found.length; at += 2) {
            int which = (int) found[at];
            action.accept(
                IntStream.concat(
                        Arrays.stream(job.numerator(found[at + 1])),
                        Arrays.stream(denominators.get(which)))
                    .toArray(),
                substitutions.get(which));
          }
        });
  }

  /**
   * Lists a denominator from each class, and a substitution aq + b to each member of that class.
   */
  private void classify(List<int[]> denominators, List<int[]> substitutions) {
    int q = field.order();
    BitSet seen = new BitSet();
    for (int low = 0; low < degree; low++) {
      int top = (int) Counting.saturatedPower(q, low);
      for (int number = top; number < 2 * top; number++) {
        int[] v = seen.get(number) ? null : digits(number, q, degree + 1);
        if (v == null
            || IntStream.range(0, q).anyMatch(x -> Polynomial.evaluate(field, v, x) == 0)) {
          continue;
        }
        IntStream.Builder maps = IntStream.builder();
        for (int map = q; map < (plain ? q + 1 : q * q); map++) {
          int[] image = monic(substituted(v, map));
          int other =
              IntStream.rangeClosed(0, low)
                  .reduce(0, (sum, i) -> sum + image[i] * (int) Counting.saturatedPower(q, i));
          if (!seen.get(other)) {
            seen.set(other);
            maps.add(map);
          }
        }
        denominators.add(v);
        substitutions.add(maps.build().toArray());
      }
    }
  }

  private static int[] digits(long number, int q, int length) {
    int[] digits = new int[length];
    for (int i = 0; number > 0; i++, number /= q) {
      digits[i] = (int) (number % q);
    }
    return digits;
  }

  /** f(ax + b), by Horner's rule. */
  private int[] substituted(int[] f, int map) {
    int a = map / field.order();
    int b = map % field.order();
    int[] result = new int[f.length];
    for (int k = f.length - 1; k >= 0; k--) {
      for (int i = f.length - 1; i >= 0; i--) {
        result[i] =
            field.add(
                field.multiply(result[i], b), i == 0 ? f[k] : field.multiply(result[i - 1], a));
      }
    }
    return result;
  }

  private int[] monic(int[] f) {
    int inverse = field.inverse(Arrays.stream(f).reduce(0, (top, c) -> c == 0 ? top : c));
    return Arrays.stream(f).map(c -> field.multiply(c, inverse)).toArray();
  }

  private int[] normalized(int[] function, int map) {
    int[] u = substituted(Arrays.copyOf(function, degree + 1), map);
    int[] v = substituted(Arrays.copyOfRange(function, degree + 1, function.length), map);
    int atZero = field.multiply(u[0], field.inverse(v[0]));
    Arrays.setAll(u, i -> field.subtract(u[i], field.multiply(atZero, v[i])));
    return IntStream.concat(Arrays.stream(monic(u)), Arrays.stream(monic(v))).toArray();
  }

  /**
   * A task tries a range of numerators on one denominator, and returns the numbers of both for each
   * find.
   */
  private record Search(
      Field field, int degree, int[][] denominators, boolean plain, double seconds)
      implements Job<long[]> {
    private long numerators() {
      return Counting.saturatedPower(field.order(), degree - 1);
    }

    private long perTask() {
      return NUMERATORS_PER_TASK / field.order() * field.order();
    }

    private long ranges() {
      return Counting.ceilDiv(numerators(), perTask());
    }

    int[] numerator(long number) {
      return digits((numerators() + number) * field.order(), field.order(), degree + 1);
    }

    @Override
    public String name() {
      return "rational functions of degree " + degree + " over " + field;
    }

    @Override
    public long tasks() {
      return denominators.length * ranges();
    }

    @Override
    public long[] run(long task) {
      int q = field.order();
      int which = (int) (task / ranges());
      int[] v = denominators[which];
      int[] inverses =
          IntStream.range(0, q).map(x -> field.inverse(Polynomial.evaluate(field, v, x))).toArray();
      int[] moments =
          IntStream.rangeClosed(0, degree)
              .map(
                  i ->
                      IntStream.range(0, q)
                          .map(x -> field.multiply(field.power(x, i), inverses[x]))
                          .reduce(0, field::add))
              .toArray();
      boolean summing = !plain && q > 2 && degree > 1;
      int[] takenBy = new int[q];
      LongStream.Builder found = LongStream.builder();
      long from = task % ranges() * perTask();
      int stamp = 0;
      long end = Math.min(numerators(), from + perTask());
      int values = (int) Math.min(q, numerators());
      int[] u = numerator(from);
      for (long number = from; number < end; number += q, advance(u)) {
        int first = 0;
        int last = values - 1;
        // The values of a permutation sum to zero, which is linear in the coefficient of x.
        if (summing) {
          int sum = 0;
          for (int i = 2; i <= degree; i++) {
            sum = field.add(sum, field.multiply(u[i], moments[i]));
          }
          if (moments[1] != 0) {
            first = field.negate(field.multiply(sum, field.inverse(moments[1])));
            last = first;
          } else if (sum != 0) {
            continue;
          }
        }
        for (int c = first; c <= last; c++) {
          u[1] = degree == 1 ? 1 : c;
          if (isOneToOne(u, inverses, takenBy, ++stamp) && Euclid.gcd(field, u, v).length == 1) {
            found.add(which).add(number + c);
          }
        }
      }
      return found.build().toArray();
    }

    /** To the next choice of the coefficients between x and the leading one. */
    private void advance(int[] u) {
      for (int i = 2; i < degree && ++u[i] == field.order(); i++) {
        u[i] = 0;
      }
    }

    private boolean isOneToOne(int[] u, int[] inverses, int[] takenBy, int stamp) {
      for (int x = 0; x < inverses.length; x++) {
        int value = field.multiply(Polynomial.evaluate(field, u, x), inverses[x]);
        if (takenBy[value] == stamp) {
          return false;
        }
        takenBy[value] = stamp;
      }
      return true;
    }
  }
}

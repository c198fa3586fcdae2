package fpa.code.sums;

import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.field.Field;
import fpa.field.PrimePower;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Cuts the words of one composition, with n places and m symbols, into classes of distance d, after
 * Graham and Sloane, so that some class has its share of them. Symbols are elements of GF(q),
 * places are distinct elements a of an extension, and a class fixes the sums Σ x·a^j for 0 &lt; j
 * &lt; d − 1. The sum for j = 0 is the same in all words, so the classes are the balanced words of
 * the translates of an extended BCH code.
 *
 * @param q the field's order, or 0 for Σ x·place modulo n, which gives two symbols distance 4
 */
@Internal
public record Checksums(int n, int m, int d, int q) implements Serializable {
  /**
   * For q and the order of its extension, the checks over GF(q) that the sums up to each j make.
   */
  private static final Map<Long, int[]> CHECKS = new ConcurrentHashMap<>();

  /** Short rows have many compositions on as many symbols. */
  private static final int MAX_KEPT_LENGTH = 64;

  private static final Map<List<Integer>, List<Checksums>> BEST = new ConcurrentHashMap<>();

  public Checksums {
    InputException.inRange("d", d, 3, q == 0 ? Math.min(n, 4) : n);
    if (q == 0 && m != 2) {
      throw new InputException("only two symbols can do without q");
    }
    if (q != 0 && PrimePower.ofFieldOrder(q).value() < m) {
      throw new InputException("q = " + q + " is less than the " + m + " symbols");
    }
  }

  /** For each d from 3 up, the choice with the fewest classes. */
  public static List<Checksums> best(int n, int m) {
    return n > MAX_KEPT_LENGTH
        ? choose(n, m)
        : BEST.computeIfAbsent(List.of(n, m), key -> choose(n, m));
  }

  private static List<Checksums> choose(int n, int m) {
    int[] orders = new int[n + 1];
    double[] fewest = new double[n + 1];
    Arrays.fill(fewest, Double.POSITIVE_INFINITY);
    // Past the first field with a point for each place, a larger one only adds classes.
    for (int q = m, last = 0; m >= 2 && last < n; q++) {
      if (PrimePower.of(q).isPresent()) {
        last = q;
        int[] checks = checks(n, q);
        int p = Counting.leastPrimeFactor(q);
        double bits = StrictMath.log(q);
        for (int d = 3; d <= n; d++) {
          double classes = bits * checks[lastExponent(m, d, p)];
          if (classes < fewest[d] - 1e-9) {
            fewest[d] = classes;
            orders[d] = q;
          }
        }
      }
    }
    return IntStream.rangeClosed(3, m < 2 ? 0 : n)
        .mapToObj(d -> new Checksums(n, m, d, m == 2 && d <= 4 ? 0 : orders[d]))
        .toList();
  }

  /** The classes number a power of this. */
  public int base() {
    return q == 0 ? n : q;
  }

  public int checks() {
    return q == 0 ? 1 : checks(n, q)[lastExponent(m, d, radix())];
  }

  public BigInteger classes() {
    return BigInteger.valueOf(base()).pow(checks());
  }

  /** What the largest class of so many words has at least. */
  public BigInteger share(BigInteger words) {
    return Counting.ceilDiv(words, classes());
  }

  /** How a recipe names them, after the composition. */
  public String arguments() {
    return "d=" + d + (q == 0 ? "" : ",q=" + q);
  }

  public static int extensionOrder(int n, int q) {
    long order = q;
    while (order < n) {
      order *= q;
    }
    return Math.toIntExact(order);
  }

  private static int lastExponent(int m, int d, int characteristic) {
    int half = (d - 1) / 2;
    // Two sets of at most that many elements are equal if so many power sums are, by Newton's
    // identities.
    return m == 2 && characteristic > half ? half : d - 2;
  }

  /**
   * The sum for qj is a power of that for j, so only the least j of each cyclotomic coset adds
   * checks: as many as the coset has elements.
   */
  public static int[] checks(int n, int q) {
    int period = extensionOrder(n, q) - 1;
    int limit = Math.min(period, Integer.highestOneBit(n) * 2);
    return CHECKS.computeIfAbsent(
        ((long) period << 36) + ((long) q << 18) + limit,
        key -> {
          int[] checks = new int[limit];
          for (int j = 1; j < limit; j++) {
            int size = 1;
            long image = (long) j * q % period;
            for (; image > j; image = image * q % period) {
              size++;
            }
            checks[j] = checks[j - 1] + (image == j ? size : 0);
          }
          return checks;
        });
  }

  /** Classes are numbers in this base, and add digit by digit. */
  public int radix() {
    return q == 0 ? n : Counting.leastPrimeFactor(q);
  }

  /** What each symbol adds to the class at each place. */
  public int[][] terms() {
    int[][] terms = new int[n][m];
    if (q == 0) {
      IntStream.range(0, n).forEach(place -> terms[place][1] = place);
      return terms;
    }
    Field field = Field.of(extensionOrder(n, q));
    int[] symbols = field.subfield(q);
    int[] checks = checks(n, q);
    for (int j = 1; j <= lastExponent(m, d, radix()); j++) {
      if (checks[j] == checks[j - 1]) {
        continue;
      }
      // The rank of an element in a sorted subspace is linear in it.
      int[] values = field.subfield((int) Counting.saturatedPower(q, checks[j] - checks[j - 1]));
      for (int place = 0; place < n; place++) {
        for (int symbol = 0; symbol < m; symbol++) {
          terms[place][symbol] =
              terms[place][symbol] * values.length
                  + Arrays.binarySearch(
                      values, field.multiply(symbols[symbol], field.power(place, j)));
        }
      }
    }
    return terms;
  }
}

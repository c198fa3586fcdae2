package fpa.code;

import fpa.array.Shape;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.field.Field;
import fpa.field.PrimePower;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Cuts the words of a shape into classes of distance d, after Graham and Sloane, so that some class
 * has its share of them. Symbols are elements of GF(q), places are distinct elements a of an
 * extension, and a class fixes the sums Σ x·a^j for 0 &lt; j &lt; d − 1. The sum for j = 0 is the
 * same in all words, so the classes are the balanced words of the translates of an extended BCH
 * code.
 *
 * @param q the field's order, or 0 for Σ x·place modulo n, which gives two symbols distance 4
 */
@Internal
public record Checksums(Shape shape, int d, int q) implements Serializable {
  /** Past this distance the other rules do better. */
  public static final int MAX_DISTANCE = 16;

  public Checksums {
    InputException.inRange("d", d, 3, Math.min(shape.n(), q == 0 ? 4 : MAX_DISTANCE));
    if (q == 0 && shape.symbols() != 2) {
      throw new InputException("only two symbols can do without q");
    }
    if (q != 0 && PrimePower.ofFieldOrder(q).value() < shape.symbols()) {
      throw new InputException("q = " + q + " is less than the " + shape.symbols() + " symbols");
    }
  }

  /** For each d from 3 up, the choice with the fewest classes. */
  public static List<Checksums> best(Shape shape) {
    int n = shape.n();
    int m = shape.symbols();
    int[] orders =
        IntStream.of(m, Math.max(m, (int) Math.ceil(Math.sqrt(n))), n)
            .flatMap(
                least ->
                    IntStream.iterate(least, q -> q + 1)
                        .filter(q -> PrimePower.of(q).isPresent())
                        .limit(2))
            .distinct()
            .toArray();
    return IntStream.rangeClosed(3, m < 2 ? 0 : Math.min(n, MAX_DISTANCE))
        .mapToObj(
            d ->
                m == 2 && d <= 4
                    ? new Checksums(shape, d, 0)
                    : Arrays.stream(orders)
                        .mapToObj(q -> new Checksums(shape, d, q))
                        .min(Comparator.comparing(Checksums::classes))
                        .orElseThrow())
        .toList();
  }

  public BigInteger classes() {
    return q == 0
        ? BigInteger.valueOf(shape.n())
        : BigInteger.valueOf(q)
            .pow(exponents().values().stream().mapToInt(Integer::intValue).sum());
  }

  /** What the largest class of so many words has at least. */
  public BigInteger share(BigInteger words) {
    return Counting.ceilDiv(words, classes());
  }

  public String recipe() {
    return "checksum(n="
        + shape.n()
        + ",lambda="
        + shape.lambda()
        + ",d="
        + d
        + (q == 0 ? "" : ",q=" + q)
        + ")";
  }

  private int extensionOrder() {
    long order = q;
    while (order < shape.n()) {
      order *= q;
    }
    return Math.toIntExact(order);
  }

  /**
   * One j from each cyclotomic coset, since the sum for qj is a power of that for j, with the
   * coset's size.
   */
  private SortedMap<Integer, Integer> exponents() {
    int half = (d - 1) / 2;
    // Two sets of at most that many elements are equal if so many power sums are, by Newton's
    // identities.
    int last = shape.symbols() == 2 && Counting.leastPrimeFactor(q) > half ? half : d - 2;
    int period = extensionOrder() - 1;
    SortedMap<Integer, Integer> sizes = new TreeMap<>();
    for (int j = 1; j <= last; j++) {
      int size = 1;
      long image = (long) j * q % period;
      for (; image > j; image = image * q % period) {
        size++;
      }
      if (image == j) {
        sizes.put(j, size);
      }
    }
    return sizes;
  }

  /** Classes are numbers in this base, and add digit by digit. */
  public int radix() {
    return q == 0 ? shape.n() : Counting.leastPrimeFactor(q);
  }

  /** What each symbol adds to the class at each place. */
  public int[][] terms() {
    int[][] terms = new int[shape.n()][shape.symbols()];
    if (q == 0) {
      IntStream.range(0, shape.n()).forEach(place -> terms[place][1] = place);
      return terms;
    }
    Field field = Field.of(extensionOrder());
    int[] symbols = field.subfield(q);
    exponents()
        .forEach(
            (j, size) -> {
              // The rank of an element in a sorted subspace is linear in it.
              int[] values =
                  Arrays.stream(field.subfield((int) Counting.saturatedPower(q, size)))
                      .sorted()
                      .toArray();
              for (int place = 0; place < shape.n(); place++) {
                for (int symbol = 0; symbol < shape.symbols(); symbol++) {
                  terms[place][symbol] =
                      terms[place][symbol] * values.length
                          + Arrays.binarySearch(
                              values, field.multiply(symbols[symbol], field.power(place, j)));
                }
              }
            });
    return terms;
  }
}

package fpa.design;

import fpa.array.UserMatrix;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.field.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Classical codes, as tables of all their words. */
@Internal
public final class BlockCodes {
  private BlockCodes() {}

  /** The values of the polynomials of degree at most r in k binary variables. */
  public static UserMatrix reedMuller(int r, int k) {
    int n = 1 << InputException.inRange("k", k, 1, 12);
    InputException.inRange("r", r, 0, k);
    return span(
        "the Reed-Muller code",
        2,
        IntStream.range(0, n)
            .filter(monomial -> Integer.bitCount(monomial) <= r)
            .mapToObj(
                monomial ->
                    IntStream.range(0, n).map(x -> (x & monomial) == monomial ? 1 : 0).toArray())
            .toList());
  }

  /** The extended Golay code, of length 24 for q = 2 and 12 for q = 3. */
  public static UserMatrix golay(int q) {
    return InputException.inRange("q", q, 2, 3) == 2
        ? extendedCyclic("the Golay code", 2, 23, 1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1)
        : extendedCyclic("the Golay code", 3, 11, 2, 0, 1, 2, 1, 1);
  }

  /** The Gray image of the octacode over the integers modulo 4. */
  public static UserMatrix nordstromRobinson() {
    return new UserMatrix(
        "the Nordstrom-Robinson code",
        Arrays.stream(extendedCyclic("", 4, 7, 3, 1, 2, 1).rows())
            .map(
                word ->
                    Arrays.stream(word)
                        .flatMap(x -> IntStream.of(x / 2, (x + 1) / 2 % 2))
                        .toArray())
            .toArray(int[][]::new));
  }

  /**
   * The Kerdock code of length n = 2^(m+1) for odd m, or for a smaller d that of Delsarte and
   * Goethals. A word is a quadratic function of x in GF(2^m) and a bit e: Q(ax) + e·tr(ax) for Q(y)
   * = Σ tr(y^(2^i + 1)) over 0 &lt; i &lt; m/2, plus an affine function. Each step down in d adds
   * the tr(b·x^(2^i + 1)) for one more i.
   */
  public static UserMatrix kerdock(int n, int d) {
    if (n != 16 && n != 64 && n != 256) {
      throw new InputException("n must be 16, 64 or 256, and is " + n);
    }
    Field field = Field.of(n / 2);
    int m = field.degree();
    List<Integer> distances = delsarteGoethalsDistances(m);
    if (!distances.contains(d)) {
      throw new InputException("d must be one of " + distances + ", and is " + d);
    }
    List<int[]> basis = new ArrayList<>();
    basis.add(IntStream.range(0, n).map(place -> 1).toArray());
    basis.add(IntStream.range(0, n).map(place -> place % 2).toArray());
    for (int i = 0; i <= distances.indexOf(d); i++) {
      for (int b = 1; b < n / 2; b *= 2) {
        basis.add(traces(field, b, i == 0 ? 1 : (1 << i) + 1));
      }
    }
    List<int[]> shifts = new ArrayList<>();
    for (int a = 0; a < n / 2; a++) {
      int[] linear = traces(field, a, 1);
      int[] word = IntStream.range(0, n).map(place -> place % 2 * linear[place]).toArray();
      for (int i = 1; i <= m / 2; i++) {
        int[] term = traces(field, field.power(a, (1 << i) + 1), (1 << i) + 1);
        Arrays.setAll(word, place -> word[place] ^ term[place]);
      }
      shifts.add(word);
    }
    return cosets("the Kerdock code", 2, basis, shifts);
  }

  /** Those at length 2^(m+1), from the Kerdock code down to the Reed–Muller code of order 2. */
  public static List<Integer> delsarteGoethalsDistances(int m) {
    return IntStream.rangeClosed(0, m / 2).mapToObj(j -> (1 << m) - (1 << (m / 2 + j))).toList();
  }

  /** tr(b·x^exponent) for each x, twice over. */
  private static int[] traces(Field field, int b, int exponent) {
    return IntStream.range(0, 2 * field.order())
        .map(place -> field.trace(field.multiply(b, field.power(place / 2, exponent)), 2))
        .toArray();
  }

  /**
   * The multiples of a polynomial, constant term first, each with a last entry that makes its sum
   * zero.
   */
  public static UserMatrix extendedCyclic(String name, int modulus, int length, int... polynomial) {
    InputException.inRange("the modulus", modulus, 2, 256);
    InputException.inRange("the length", length, Math.max(1, polynomial.length), 256);
    int parity = Math.floorMod(-Arrays.stream(polynomial).asLongStream().sum(), modulus);
    return span(
        name,
        modulus,
        IntStream.rangeClosed(0, length - polynomial.length)
            .mapToObj(
                shift ->
                    IntStream.rangeClosed(0, length)
                        .map(
                            i ->
                                i == length
                                    ? parity
                                    : i < shift || i - shift >= polynomial.length
                                        ? 0
                                        : Math.floorMod(polynomial[i - shift], modulus))
                        .toArray())
            .toList());
  }

  private static UserMatrix span(String name, int modulus, List<int[]> basis) {
    return cosets(name, modulus, basis, List.of(new int[basis.get(0).length]));
  }

  private static UserMatrix cosets(
      String name, int modulus, List<int[]> basis, List<int[]> shifts) {
    int n = basis.get(0).length;
    if (Counting.saturatedPower(modulus, basis.size())
        > UserMatrix.MAX_ENTRIES / n / shifts.size()) {
      throw new InputException(
          name
              + " has "
              + (shifts.size() == 1 ? "" : shifts.size() + " times ")
              + modulus
              + "^"
              + basis.size()
              + " words, past the limit of "
              + UserMatrix.MAX_ENTRIES
              + " entries");
    }
    List<int[]> words = new ArrayList<>(shifts);
    for (int[] vector : basis) {
      for (int i = 0, end = words.size() * (modulus - 1); i < end; i++) {
        int[] word = words.get(i);
        words.add(
            IntStream.range(0, n).map(place -> (word[place] + vector[place]) % modulus).toArray());
      }
    }
    return new UserMatrix(name, words.toArray(int[][]::new));
  }
}

package fpa.design;

import fpa.array.UserMatrix;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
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
    int n = basis.get(0).length;
    if (Counting.saturatedPower(modulus, basis.size()) > UserMatrix.MAX_ENTRIES / n) {
      throw new InputException(
          name
              + " has "
              + modulus
              + "^"
              + basis.size()
              + " words, past the limit of "
              + UserMatrix.MAX_ENTRIES
              + " entries");
    }
    List<int[]> words = new ArrayList<>(List.of(new int[n]));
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

package fpa.polynomial.sums;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A compiled {@link Circuit}, whose results are polynomials in one unknown. The first registers
 * hold the inputs, and the next the constants.
 *
 * @param used the inputs that are read
 * @param steps each a target register, then the factors of its sum of products
 * @param polynomials the registers of each one's coefficients, from the constant term up
 */
record Program(
    int inputs, int[] used, int[] constants, int registers, int[][] steps, int[][] polynomials)
    implements Serializable {
  /** The most products in one sum, or in the value of one polynomial. */
  int longestSum() {
    return Math.max(
        Arrays.stream(steps).mapToInt(step -> step.length / 2).max().orElse(0), mostTerms());
  }

  int mostTerms() {
    int most = 0;
    for (int[] f : polynomials) {
      most = Math.max(most, f.length);
    }
    return most;
  }

  /** The work for one lane, in products. Reducing a sum costs about as much as three. */
  int products(int q) {
    return Arrays.stream(steps).mapToInt(step -> step.length / 2 + 3).sum()
        + (polynomials.length == 0 ? 0 : q * (polynomials[0].length / 2 + 3));
  }
}

package fpa.code.sums;

import fpa.core.Counting;
import fpa.core.Internal;
import fpa.field.Field;
import fpa.field.PrimePower;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The q + 1 residues of Bose and Chowla, of which no two choices of h have the same sum. They are
 * the logarithms of 1 and of θ + a in GF(q^(h+1))*, modulo the scalars. A product of h of those is
 * a polynomial in θ of degree at most h, and so shows its factors. Binary words of one weight and
 * one sum are thus more than h swaps apart.
 */
@Internal
public record SingerSet(int q, int h) implements Serializable {
  /** With the least field that has a residue for each place. */
  public static SingerSet of(int n, int d) {
    int q = Math.max(2, n - 1);
    while (PrimePower.of(q).isEmpty()) {
      q++;
    }
    return new SingerSet(q, (d - 1) / 2);
  }

  public BigInteger modulus() {
    return BigInteger.valueOf(q).pow(h + 1).divide(BigInteger.valueOf(q - 1L));
  }

  /**
   * The exponents i below the modulus for which θ^i has degree at most 1, for a θ whose powers meet
   * every class. It is a root of the first polynomial that has one. The modulus must be an int.
   */
  public int[] residues() {
    Field field = Field.of(q);
    for (long number = 1; ; number++) {
      long digits = number;
      int[] highest =
          IntStream.rangeClosed(0, h)
              .map(i -> (int) (digits / Counting.saturatedPower(q, i) % q))
              .toArray();
      int[] residues = highest[0] == 0 ? new int[0] : residues(field, highest);
      if (residues.length > 0) {
        return residues;
      }
    }
  }

  /**
   * Takes θ^(h+1) in terms of the lower powers, and gives none if a power is a scalar too soon. If
   * none is, the powers and their multiples are all that is not zero, so the ring is a field.
   */
  private int[] residues(Field field, int[] highest) {
    IntStream.Builder residues = IntStream.builder().add(0);
    int[] power = new int[h + 1];
    power[0] = 1;
    for (int i = 1, modulus = modulus().intValueExact(); i < modulus; i++) {
      int carry = power[h];
      for (int k = h; k >= 0; k--) {
        power[k] = field.add(k == 0 ? 0 : power[k - 1], field.multiply(carry, highest[k]));
      }
      if (Arrays.stream(power, 2, h + 1).allMatch(entry -> entry == 0)) {
        if (power[1] == 0) {
          return new int[0];
        }
        residues.add(i);
      }
    }
    return residues.build().toArray();
  }
}

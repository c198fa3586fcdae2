package fpa.polynomial;

import fpa.field.Field;
import java.util.Arrays;
import java.util.function.Predicate;

/** The test of a candidate over a prime field. One reduction gives f(x), and another f(−x). */
final class PrimeTest {
  private final int p;
  private final int terms;

  /** x^k is at x·terms + k. */
  private final int[] powers;

  private final long[] seenIn;
  private long round;

  /** Needs an odd p with terms·p² below 2^30. */
  PrimeTest(Field field, int degree) {
    p = field.order();
    terms = degree + 1;
    powers = new int[(p / 2 + 1) * terms];
    Arrays.setAll(powers, i -> field.power(i / terms, i % terms));
    seenIn = new long[p];
  }

  static Predicate<int[]> orPlain(Field field, int degree) {
    long p = field.order();
    return field.degree() == 1 && p > 2 && (degree + 1) * p * p < 1 << 30
        ? new PrimeTest(field, degree)::permutes
        : new CandidateTest(field)::permutes;
  }

  private boolean permutes(int[] f) {
    seenIn[f[0]] = ++round;
    for (int at = terms; at != powers.length; at += terms) {
      int plus = 0;
      int minus = 0;
      for (int k = terms - 1; k != -1; k--) {
        int term = f[k] * powers[at + k];
        plus += term;
        minus = term - minus;
      }
      plus %= p;
      minus = (minus + terms * p * p) % p;
      if (plus == minus || seenIn[plus] == round || seenIn[minus] == round) {
        return false;
      }
      seenIn[plus] = round;
      seenIn[minus] = round;
    }
    return true;
  }
}

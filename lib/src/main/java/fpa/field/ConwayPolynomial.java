package fpa.field;

import fpa.core.Counting;
import java.util.List;

/** Conway polynomials, computed from their definition. */
final class ConwayPolynomial {
  private ConwayPolynomial() {}

  /**
   * The first primitive x^e − a_1 x^(e−1) + a_2 x^(e−2) − …, in the lexicographic order of (a_1, …,
   * a_e), whose root has as its norm to each subfield a root of that subfield's Conway polynomial.
   * Coefficients run from the constant term up.
   */
  static int[] of(int p, int e) {
    int q = (int) Counting.saturatedPower(p, e);
    // Norms compose, so the maximal subfields are enough.
    List<int[]> subfields =
        PrimePower.factor(e).stream().map(factor -> of(p, e / factor.prime())).toList();
    for (int rank = 1; rank < q; rank++) {
      int[] candidate = new int[e + 1];
      candidate[e] = 1;
      for (int k = 0, rest = rank; k < e; k++, rest /= p) {
        candidate[k] = (e - k) % 2 == 0 ? rest % p : (p - rest % p) % p;
      }
      QuotientRing ring = new QuotientRing(p, candidate);
      if (subfields.stream().allMatch(sub -> isCompatible(ring, p, q, sub))
          && ring.isPrimitive(ring.x())) {
        return candidate;
      }
    }
    throw new AssertionError("every finite field has a Conway polynomial");
  }

  private static boolean isCompatible(QuotientRing ring, int p, int q, int[] subfieldModulus) {
    int subfieldOrder = (int) Counting.saturatedPower(p, subfieldModulus.length - 1);
    return ring.evaluate(subfieldModulus, ring.power(ring.x(), (q - 1) / (subfieldOrder - 1))) == 0;
  }
}

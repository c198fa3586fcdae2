package fpa.polynomial;

import fpa.core.Internal;
import fpa.core.Resources;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Stored values of N_d(q), so that planning needs no search. The file says how to regenerate it.
 */
@Internal
public final class KnownCounts {
  private static final Map<List<Integer>, BigInteger> COUNTS = load("known-counts.csv");
  private static final Map<List<Integer>, BigInteger> RATIONAL = load("rational-counts.csv");

  private KnownCounts() {}

  public static Optional<BigInteger> get(int q, int degree) {
    return degree == 1
        ? Optional.of(BigInteger.valueOf(q * (q - 1L)))
        : Optional.ofNullable(COUNTS.get(List.of(q, degree)));
  }

  /** The number of {@link RationalFunctions}. */
  public static Optional<BigInteger> rational(int q, int degree) {
    return degree == 1
        ? Optional.of(BigInteger.valueOf(RationalFunctions.perNormalized(q)))
        : Optional.ofNullable(RATIONAL.get(List.of(q, degree)));
  }

  private static Map<List<Integer>, BigInteger> load(String file) {
    Map<List<Integer>, BigInteger> counts = new HashMap<>();
    for (String line : Resources.lines("polynomial/" + file)) {
      String[] cells = line.split(",", -1);
      counts.put(
          List.of(Integer.valueOf(cells[0]), Integer.valueOf(cells[1])), new BigInteger(cells[2]));
    }
    return counts;
  }
}

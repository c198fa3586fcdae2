package fpa.polynomial;

import fpa.field.Field;
import java.io.Serializable;

/**
 * How prefixes are completed. The choice rests on the field and degree alone, so a listing has the
 * same order on every machine.
 *
 * @param lowest the last coefficient of a prefix: 1 to test candidates, and 3 or more to sieve
 */
record Strategy(int lowest) implements Serializable {
  static final Strategy TEST_EACH = new Strategy(1);

  /** The sieve keeps a q by q addition table. */
  private static final int MAX_SIEVED_ORDER = 4096;

  /** The table of lane terms takes about 768 q² bytes. */
  private static final int MAX_TABULATED_ORDER = 170;

  private static final int LANES = 512;

  static Strategy cheapest(Space space) {
    int q = space.field().order();
    // In characteristic 2 the stem x⁴ is additive: it has one quotient to a sum, and strikes out
    // nothing.
    boolean additive = space.field().characteristic() == 2 && space.degree() <= 4;
    int deepest =
        q > MAX_SIEVED_ORDER || additive
            ? 0
            : Math.min(space.top() + 1, q > MAX_TABULATED_ORDER ? 3 : 7);
    Strategy best = TEST_EACH;
    for (int lowest = 3; lowest <= deepest; lowest++) {
      Strategy next = new Strategy(lowest);
      if (next.seconds(space, space.prefixes(lowest))
          < best.seconds(space, space.prefixes(best.lowest))) {
        best = next;
      }
    }
    return best;
  }

  Completer completer(Field field, boolean vector) {
    return lowest == 1
        ? new CandidateTest(field)
        : new Sieve(field, lowest - 3, MaskUnion.of(vector));
  }

  /** The fewest prefixes that use the lanes, or repay the table of lane terms. */
  int leastBatch() {
    return lowest <= 3 ? LANES : 128;
  }

  /** A rough cost, from nanoseconds for each step. */
  double seconds(Space space, double prefixes) {
    int q = space.field().order();
    if (lowest == 1) {
      return prefixes * (60 + 4 * Math.sqrt(q) * space.degree()) / 1e9;
    }
    double pairs = (double) SievePairs.sums(q) * SievePairs.perSum(q);
    double scatter = 3 * pairs + 2.0 * q * space.degree();
    double strike = 0.6 * SievePairs.sums(q) * q * q;
    if (lowest == 3) {
      return (prefixes * scatter + Math.ceil(prefixes / LANES) * strike) / 1e9;
    }
    double chunks = Math.ceil(Math.pow(q, lowest - 3) / LANES);
    return chunks * (LANES * scatter + prefixes * (scatter + 0.6 * pairs * q + strike)) / 1e9;
  }
}

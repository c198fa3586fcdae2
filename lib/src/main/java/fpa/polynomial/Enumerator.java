package fpa.polynomial;

import fpa.core.Internal;
import java.util.Optional;

/** Which engine finds the permutation polynomials. */
@Internal
public enum Enumerator {
  /** The sieve or power sums, by their rough costs. */
  AUTO,
  SIEVE,
  /** Power sums, or the sieve where none can be solved. */
  SUMS,
  /** Every candidate is tested. */
  PLAIN;

  Optional<SumSearch> powerSums(Space space, Strategy sieve) {
    double saved = sieve.seconds(space, space.prefixes(sieve.lowest())) - SumSearch.START_SECONDS;
    if (this == SUMS) {
      return SumSearch.cheapest(space);
    }
    // In characteristic 2 and 3 the equations are dependent on so many stems that the sieve wins.
    return this == AUTO && saved > 0 && space.field().characteristic() > 3
        ? SumSearch.cheapest(space).filter(sums -> sums.seconds() < saved)
        : Optional.empty();
  }
}

package fpa.audit;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowSource;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** What a recipe or a table promises of some rows. */
@Internal
public record ArrayClaim(Composition composition, long rows, int d) implements Serializable {
  /** How the measured rows break the claim, if they do. */
  public Optional<String> fault(Verdict measured) {
    int distance = measured.distance().orElse(composition.n());
    if (!measured.valid()
        || (measured.rows() == rows
            && measured.counts().equals(Optional.of(composition))
            && distance >= d)) {
      return measured.problem();
    }
    return Optional.of(
        "it builds "
            + measured.rows()
            + " rows of length "
            + measured.n()
            + " on "
            + measured.symbols()
            + " symbols, at distance "
            + distance);
  }

  /**
   * Measures the first rows of an array as they were written, and returns their distance.
   *
   * @throws IllegalStateException if they break the array's promise, which is this program's fault
   */
  public static int confirm(FrequencyArray array, long rows, RowSource written, Runner runner) {
    boolean symmetric =
        array.size().equals(BigInteger.valueOf(rows)) && Verifier.canProveSymmetries(rows);
    Verdict measured =
        new Verifier(runner)
            .requiring(array.composition())
            .closedUnder((n, m) -> symmetric ? array.symmetries() : List.of())
            .verify(written);
    Optional<String> fault =
        new ArrayClaim(array.composition(), rows, array.distance()).fault(measured);
    if (fault.isPresent()) {
      throw new IllegalStateException("the rows break the recipe's promise: " + fault.get());
    }
    return measured.distance().orElse(array.composition().n());
  }
}

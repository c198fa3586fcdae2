package fpa.audit;

import fpa.array.Composition;
import fpa.bound.Bound;
import fpa.bound.Bounds;
import fpa.construct.Catalogue;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.distance.Verdict;
import fpa.group.Find;
import fpa.group.WordPacking;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Where a verified array stands among fpa's bounds for its shape and distance.
 *
 * @param cell the whole cell, if its rows are short enough to plan at once
 * @param fitsFind whether a catalogue can hold the array
 */
@Internal
public record Standing(BigInteger upper, boolean optimal, Optional<Bound> cell, boolean fitsFind) {
  /** The longest rows whose bounds take about a second. */
  private static final int MAX_PLANNED_LENGTH = 64;

  private static final int MAX_BOUNDED_LENGTH = 256;

  /** For distinct λ-permutations, or valid rows of other counts, whose distance is known. */
  public static Optional<Standing> of(Verdict verdict, Supplier<Catalogue> catalogue) {
    if ((verdict.lambda().isEmpty() && !verdict.valid())
        || verdict.distance().orElse(0) == 0
        || verdict.n() > MAX_BOUNDED_LENGTH) {
      return Optional.empty();
    }
    Composition composition = verdict.counts().orElseThrow();
    int d = verdict.distance().orElseThrow();
    Optional<Bound> cell =
        composition.n() <= MAX_PLANNED_LENGTH
            ? Optional.of(Bounds.cell(composition, d, catalogue.get(), Runner.inProcess(1)))
            : Optional.empty();
    BigInteger upper = cell.isPresent() ? cell.get().upper() : Bounds.upper(composition, d);
    int room = upper.compareTo(BigInteger.valueOf(verdict.rows()));
    if (room < 0) {
      throw new IllegalStateException(
          "the array has more rows than the upper bound of " + upper + ", so one of them is wrong");
    }
    return Optional.of(
        new Standing(
            upper,
            room == 0,
            cell,
            WordPacking.fit(composition) && verdict.rows() <= Find.MAX_LISTED_ROWS));
  }
}

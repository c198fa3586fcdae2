package fpa.report;

import fpa.core.Internal;
import fpa.distance.Verdict;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Puts a verdict into words and fields. */
@Internal
public final class VerdictReport {
  private VerdictReport() {}

  public static Report of(Verdict verdict) {
    Optional<Verdict.Pair> pair = verdict.closestPair();
    String kernel = verdict.kernel().name().toLowerCase(Locale.ROOT);
    Report report =
        new Report()
            .field("valid", verdict.valid())
            .field("n", verdict.n())
            .field("symbols", verdict.symbols())
            .field("lambda", orNull(verdict.lambda()))
            .field("rows", verdict.rows())
            .field("distance", orNull(verdict.distance()))
            .field(
                "closestPair", pair.map(rows -> List.of(rows.first(), rows.second())).orElse(null))
            .field("distanceAtMost", pair.map(Verdict.Pair::distance).orElse(null))
            .field("problem", verdict.problem().orElse(null))
            .field("kernel", kernel);
    report.line(
        verdict
            .problem()
            .map(problem -> "not valid: " + problem)
            .orElse("valid frequency permutation array"));
    report.line(
        verdict.rows()
            + (verdict.rows() == 1 ? " row" : " rows")
            + ", n = "
            + verdict.n()
            + (verdict.lambda().isPresent()
                ? ", m = " + verdict.symbols() + ", lambda = " + verdict.lambda().getAsInt()
                : ""));
    if (pair.isPresent()) {
      report.line(
          "distance "
              + (verdict.distance().isPresent() ? "" : "at most ")
              + pair.get().distance()
              + ", between rows "
              + pair.get().first()
              + " and "
              + pair.get().second()
              + " ("
              + kernel
              + " kernel)");
    } else if (verdict.rows() == 1) {
      report.line("one row has no pair to measure, and meets every distance");
    }
    if (!verdict.valid()) {
      report.refute();
    }
    return report;
  }

  private static @Nullable Integer orNull(OptionalInt value) {
    return value.isPresent() ? Integer.valueOf(value.getAsInt()) : null;
  }
}

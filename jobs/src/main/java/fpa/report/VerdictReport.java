package fpa.report;

import fpa.audit.Standing;
import fpa.bound.Bound;
import fpa.construct.Catalogue;
import fpa.core.Internal;
import fpa.distance.Verdict;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts a verdict into words and fields. */
@Internal
public final class VerdictReport {

  private VerdictReport() {}

  public static Report of(
      Verdict verdict, boolean distribution, Supplier<Catalogue> catalogue, String addCommand) {
    Optional<Verdict.Pair> pair = verdict.closestPair();
    String kernel = verdict.kernel().kernel().name().toLowerCase(Locale.ROOT);
    String method = verdict.method().name().toLowerCase(Locale.ROOT);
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
            .field("composition", verdict.composition().orElse(null))
            .field("counts", verdict.counts().orElse(null))
            .field("method", method)
            .field("kernel", kernel);
    report.line(
        verdict
            .problem()
            .map(problem -> "not valid: " + problem)
            .orElse(
                verdict.lambda().isPresent()
                    ? "valid frequency permutation array"
                    : verdict.symbols() == 2
                        ? "valid constant weight code"
                        : "valid constant composition code"));
    report.line(
        rows(verdict)
            + ", n = "
            + verdict.n()
            + (verdict.lambda().isPresent()
                ? ", m = " + verdict.symbols() + ", lambda = " + verdict.lambda().getAsInt()
                : verdict
                    .composition()
                    .map(counts -> ", composition " + counts.values())
                    .orElse(", of mixed composition")));
    if (pair.isPresent()) {
      report.line(
          "distance "
              + (verdict.distance().isPresent() ? "" : "at most ")
              + pair.get().distance()
              + ", between rows "
              + pair.get().first()
              + " and "
              + pair.get().second()
              + " (by "
              + method
              + ", "
              + kernel
              + " kernel)");
    } else if (verdict.rows() == 1) {
      report.line("one row has no pair to measure, and meets every distance");
    }
    if (distribution && pair.isPresent()) {
      boolean equidistant = verdict.distribution().size() == 1;
      report
          .field(
              "distribution",
              verdict.distribution().entrySet().stream()
                  .collect(
                      Collectors.toMap(
                          Map.Entry::getKey,
                          each -> BigInteger.valueOf(each.getValue()),
                          BigInteger::add,
                          TreeMap::new)))
          .field("equidistant", equidistant);
      verdict
          .distribution()
          .forEach(
              (distance, pairs) -> report.line("pairs at distance " + distance + ": " + pairs));
      report.line(equidistant ? "equidistant" : "not equidistant");
    }
    Standing.of(verdict, catalogue)
        .ifPresent(standing -> addBounds(report, verdict, standing, addCommand));
    if (!verdict.valid()) {
      report.refute();
    }
    return report;
  }

  private static void addBounds(
      Report report, Verdict verdict, Standing standing, String addCommand) {
    BigInteger lower = standing.cell().map(Bound::lower).orElse(null);
    report
        .field("lower", lower)
        .field("upper", standing.upper())
        .field("optimal", standing.optimal())
        .line(
            rows(verdict)
                + "; "
                + (standing.optimal() || lower == null
                    ? ""
                    : "fpa's lower bound is " + lower + " and ")
                + "the upper bound is "
                + standing.upper()
                + (standing.optimal() ? ": optimal" : ""));
    standing
        .cell()
        .map(cell -> cell.constructed().size())
        .ifPresent(
            own -> {
              boolean larger = own.compareTo(BigInteger.valueOf(verdict.rows())) < 0;
              report.field("constructed", own).field("larger", larger);
              if (larger) {
                report.line(
                    "this is larger than fpa's own array, which has "
                        + own
                        + " rows; "
                        + (standing.fitsFind()
                            ? "to add it to a catalogue:"
                            : "a catalogue cannot hold it, but the recipe array(\"FILE\") names"
                                + " it"));
              }
              if (larger && standing.fitsFind()) {
                report
                    .field("addCommand", addCommand)
                    .line("  " + Derivations.printable(addCommand));
              }
            });
  }

  private static String rows(Verdict verdict) {
    return verdict.rows() + (verdict.rows() == 1 ? " row" : " rows");
  }

  private static @Nullable Integer orNull(OptionalInt value) {
    return value.isPresent() ? Integer.valueOf(value.getAsInt()) : null;
  }
}

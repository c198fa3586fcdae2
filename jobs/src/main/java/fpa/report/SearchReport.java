package fpa.report;

import fpa.array.Shape;
import fpa.core.Internal;
import fpa.search.CellProgress;
import fpa.search.CellSearch;
import fpa.search.Sweep;
import fpa.search.task.Cell;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Puts the results of searches into words and fields. */
@Internal
public final class SearchReport {
  private SearchReport() {}

  public static Report fields(Shape shape, int d, long rows) {
    return new Report()
        .field("n", shape.n())
        .field("lambda", shape.lambda())
        .field("d", d)
        .field("rows", rows);
  }

  public static Report of(
      Shape shape, int d, CellSearch.Result result, long seed, boolean exact, String out) {
    String cell = Derivations.cell(shape, d);
    Report report =
        fields(shape, d, result.rows())
            .field("distance", result.distance())
            .field("upper", result.upper())
            .field("optimal", result.optimal())
            .field("groupOrder", result.groupOrder())
            .field("seed", BigInteger.valueOf(seed))
            .field("steps", result.steps())
            .field("out", out)
            .line(
                "wrote "
                    + out
                    + ": "
                    + result.rows()
                    + " rows at distance "
                    + result.distance()
                    + ", verified")
            .line(
                result.optimal()
                    ? cell + " = " + result.upper() + ": optimal"
                    : result.rows() + " <= " + cell + " <= " + result.upper());
    if (exact) {
      report
          .field("finished", result.optimal())
          .line(
              result.optimal()
                  ? "the exact search finished"
                  : "the exact search did not finish; give it more --time");
    }
    return result.optimal() || result.rows() < result.limit()
        ? report
        : report.line("the search stopped at its limit of about " + result.limit() + " rows");
  }

  /** A sweep, with the file that it wrote for each cell that it improved. */
  public static Report of(
      Sweep sweep, long steps, String out, Function<CellProgress, Optional<String>> files) {
    Report report =
        new Report().field("cells", sweep.cells().size()).field("steps", steps).field("out", out);
    List<Report> finds = new ArrayList<>();
    for (CellProgress progress : sweep.cells()) {
      Cell cell = progress.cell();
      files
          .apply(progress)
          .ifPresent(
              file -> {
                finds.add(
                    fields(cell.shape(), cell.d(), progress.rows())
                        .field("optimal", progress.isOptimal())
                        .field("file", file));
                report.line(
                    Derivations.cell(cell.shape(), cell.d())
                        + (progress.isOptimal() ? " = " : " >= ")
                        + progress.rows()
                        + "\t"
                        + file);
              });
    }
    return report
        .field("finds", finds)
        .line("improved " + finds.size() + " of " + sweep.cells().size() + " open cells");
  }
}

package fpa.report;

import fpa.audit.Audit;
import fpa.core.Internal;
import java.util.List;
import java.util.stream.Stream;

/** Puts an audit into words and fields. */
@Internal
public final class AuditReport {
  private static final int SHOWN_FAULTS = 20;

  private AuditReport() {}

  public static Report add(Report report, Audit audit, int cells, int maxRows) {
    List<String> faults = audit.faults();
    report
        .field(
            "audit",
            new Report()
                .field("passed", faults.isEmpty())
                .field("cells", cells)
                .field("weaker", audit.weaker())
                .field("rounded", audit.rounded())
                .field("maxRows", maxRows)
                .field("recipesBuilt", audit.built())
                .field("rowsVerified", audit.rows())
                .field("recipesNotBuilt", audit.promised())
                .field("certificates", audit.certificates())
                .field("faults", faults))
        .line(
            "audit: derived "
                + cells
                + " cells again"
                + (audit.weaker() == 0
                    ? ""
                    : "; " + audit.weaker() + " are true, but weaker than fpa now proves"))
        .lines(
            () ->
                audit.rounded() == 0
                    ? Stream.empty()
                    : Stream.of(
                        "audit: "
                            + audit.rounded()
                            + " entries have long numbers that a spreadsheet rounded; only their"
                            + " first digits were checked, so cite them from the table as fpa"
                            + " writes it"))
        .line(
            "audit: built and verified "
                + audit.built()
                + " recipes of at most "
                + maxRows
                + " rows, "
                + audit.rows()
                + " rows in all")
        .line(
            "audit: checked only the promised size and distance of "
                + audit.promised()
                + " larger recipes")
        .line(
            "audit: checked "
                + audit.certificates()
                + " certificates, and repeated no exhaustive search")
        .lines(
            () ->
                faults.stream()
                    .limit(SHOWN_FAULTS)
                    .map(fault -> "fault: " + Derivations.printable(fault)))
        .line(
            faults.isEmpty()
                ? "audit passed"
                : "audit failed, with "
                    + faults.size()
                    + (faults.size() == 1 ? " fault" : " faults"));
    if (!faults.isEmpty()) {
      report.refute();
    }
    return report;
  }
}

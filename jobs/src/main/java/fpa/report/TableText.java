package fpa.report;

import fpa.array.Shape;
import fpa.core.Internal;
import java.util.List;

/** A file of the table, as a part for each length with some text around them. */
@Internal
public enum TableText {
  CSV,
  JSON,
  MARKDOWN,
  LATEX,
  OVERVIEW,
  /** Each length's part is a file of its own. */
  DETAILS;

  public String head(List<Shape> shapes) {
    return switch (this) {
      case CSV -> BoundsCsv.HEADER;
      case JSON -> "{\"cells\":[";
      case MARKDOWN -> BoundsDocuments.markdownHead(shapes);
      case LATEX -> BoundsDocuments.latexHead(shapes);
      case OVERVIEW -> "atlas.overview({\"shapes\":[";
      case DETAILS -> "";
    };
  }

  String part(List<Entry> ofLength) {
    return switch (this) {
      case CSV -> BoundsCsv.lines(ofLength);
      case JSON -> Report.jsonItems(ofLength.stream().map(Derivations::fields));
      case MARKDOWN -> BoundsDocuments.markdown(ofLength);
      case LATEX -> BoundsDocuments.latex(ofLength);
      case OVERVIEW -> Site.overview(ofLength);
      case DETAILS -> Site.details(ofLength);
    };
  }

  public String betweenParts() {
    return this == JSON || this == OVERVIEW ? "," : "";
  }

  public String tail() {
    return switch (this) {
      case JSON -> "]}\n";
      case LATEX -> "\\end{document}\n";
      case OVERVIEW -> "]});\n";
      case CSV, MARKDOWN, DETAILS -> "";
    };
  }
}

package fpa.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.array.Shape;
import fpa.bound.Bound;
import fpa.bound.program.Certificate;
import fpa.bound.semidefinite.Proof;
import fpa.report.BoundsCsv;
import fpa.report.BoundsDocuments;
import fpa.report.Derivations;
import fpa.report.Report;
import fpa.report.Site;
import fpa.storage.Outputs;
import fpa.storage.Place;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The files of a table. All are claimed before the work, and appear together. */
final class TableFiles {
  static final String CSV = "bounds.csv";
  static final String CERTIFICATES = "certificates.txt";

  enum Form {
    CSV,
    JSON,
    MARKDOWN,
    LATEX,
    SITE
  }

  private interface Text {
    void write(List<Bound> cells, Writer out) throws IOException;
  }

  private final Outputs outputs;
  private final Map<Place, Function<List<Bound>, Outputs.Contents>> files = new LinkedHashMap<>();

  TableFiles(Place folder, Set<Form> forms, List<Shape> shapes, Outputs outputs) {
    this.outputs = outputs;
    outputs.folder(folder);
    files.put(folder.child(CSV), cells -> stream -> BoundsCsv.write(cells, stream));
    text(
        folder.child(CERTIFICATES),
        (cells, out) -> {
          out.write(String.join("\n", Certificate.stored()) + "\n");
          for (String line : Proof.stored(shapes)) {
            out.write(line + "\n");
          }
        });
    if (forms.contains(Form.JSON)) {
      text(
          folder.child("bounds.json"),
          (cells, out) ->
              new Report()
                  .field(
                      "cells",
                      (Iterable<Report>) () -> cells.stream().map(Derivations::fields).iterator())
                  .print(out, true));
    }
    if (forms.contains(Form.MARKDOWN)) {
      text(folder.child("bounds.md"), BoundsDocuments::markdown);
    }
    if (forms.contains(Form.LATEX)) {
      text(folder.child("bounds.tex"), BoundsDocuments::latex);
    }
    if (forms.contains(Form.SITE)) {
      Place site = folder.child("site");
      outputs.folder(site.child("data"));
      Site.ASSETS.forEach(
          name -> files.put(site.child(name), cells -> stream -> Site.asset(name, stream)));
      text(site.child("data").child("overview.js"), Site::overview);
      shapes.stream()
          .map(Shape::n)
          .distinct()
          .forEach(
              n ->
                  text(
                      site.child("data").child("n" + n + ".js"),
                      (cells, out) ->
                          Site.details(
                              cells.stream().filter(cell -> cell.shape().n() == n).toList(), out)));
    }
    files.keySet().forEach(file -> outputs.claim(file));
  }

  private void text(Place file, Text text) {
    files.put(
        file,
        cells ->
            stream -> {
              Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
              text.write(cells, out);
              out.flush();
            });
  }

  void write(List<Bound> cells) {
    files.entrySet().parallelStream()
        .forEach(file -> outputs.write(file.getKey(), file.getValue().apply(cells)));
  }
}

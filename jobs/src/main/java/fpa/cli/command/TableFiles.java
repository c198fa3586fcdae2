package fpa.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fpa.array.Shape;
import fpa.bound.Bound;
import fpa.bound.program.Certificate;
import fpa.bound.semidefinite.Proof;
import fpa.core.Runner;
import fpa.report.Sheets;
import fpa.report.Site;
import fpa.report.TableText;
import fpa.storage.Outputs;
import fpa.storage.Place;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

  private final Place folder;
  private final List<Shape> shapes;
  private final Outputs outputs;
  private final boolean site;

  /** The files that hold a part of every length. */
  private final Map<TableText, Place> joined = new EnumMap<>(TableText.class);

  TableFiles(Place folder, Set<Form> forms, List<Shape> shapes, Outputs outputs) {
    this.folder = folder;
    this.shapes = shapes;
    this.outputs = outputs;
    this.site = forms.contains(Form.SITE);
    outputs.folder(folder);
    joined.put(TableText.CSV, folder.child(CSV));
    if (forms.contains(Form.JSON)) {
      joined.put(TableText.JSON, folder.child("bounds.json"));
    }
    if (forms.contains(Form.MARKDOWN)) {
      joined.put(TableText.MARKDOWN, folder.child("bounds.md"));
    }
    if (forms.contains(Form.LATEX)) {
      joined.put(TableText.LATEX, folder.child("bounds.tex"));
    }
    if (site) {
      outputs.folder(data());
      joined.put(TableText.OVERVIEW, data().child("overview.js"));
    }
    joined.values().forEach(outputs::claim);
    outputs.claim(folder.child(CERTIFICATES));
    if (site) {
      Site.ASSETS.forEach(name -> outputs.claim(asset(name)));
      shapes.stream().map(Shape::n).distinct().forEach(n -> outputs.claim(details(n)));
    }
  }

  private Place asset(String name) {
    return folder.child("site").child(name);
  }

  private Place data() {
    return asset("data");
  }

  private Place details(int n) {
    return data().child("n" + n + ".js");
  }

  /** The lines of bounds.csv alone. */
  static void writeCsv(List<Bound> cells, Runner runner, OutputStream out) throws IOException {
    out.write(TableText.CSV.head(List.of()).getBytes(UTF_8));
    Consumer<byte[]> sink = Outputs.sink(out);
    try {
      Sheets.print(cells, List.of(TableText.CSV), runner, (n, parts) -> sink.accept(parts[0]));
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  void write(List<Bound> cells, Runner runner) {
    String certificates =
        Stream.concat(Certificate.stored().stream(), Proof.stored(shapes).stream())
            .collect(Collectors.joining("\n", "", "\n"));
    outputs.write(folder.child(CERTIFICATES), out -> out.write(certificates.getBytes(UTF_8)));
    if (site) {
      Site.ASSETS.forEach(name -> outputs.write(asset(name), out -> Site.asset(name, out)));
    }
    write(cells, runner, new ArrayList<>());
  }

  /** Opens the next of the joined files, or fills them once all are open. */
  private void write(List<Bound> cells, Runner runner, List<Outputs.Appender> open) {
    List<TableText> texts = new ArrayList<>(joined.keySet());
    if (open.size() < texts.size()) {
      TableText text = texts.get(open.size());
      try (Outputs.Appender file = outputs.appender(requireNonNull(joined.get(text)))) {
        open.add(file);
        file.add(text.head(shapes).getBytes(UTF_8));
        write(cells, runner, open);
        file.add(text.tail().getBytes(UTF_8));
      }
      return;
    }
    if (site) {
      texts.add(TableText.DETAILS);
    }
    Sheets.print(
        cells,
        texts,
        runner,
        (n, parts) -> {
          for (int i = 0; i < open.size(); i++) {
            if (n > shapes.get(0).n()) {
              open.get(i).add(texts.get(i).betweenParts().getBytes(UTF_8));
            }
            open.get(i).add(parts[i]);
          }
          if (site) {
            outputs.write(details(n), out -> out.write(parts[open.size()]));
          }
        });
  }
}

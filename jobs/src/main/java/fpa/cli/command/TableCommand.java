package fpa.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fpa.array.Shape;
import fpa.audit.Audit;
import fpa.bound.Bound;
import fpa.bound.Bounds;
import fpa.bound.program.Certificate;
import fpa.bound.sphere.StoredTriangles;
import fpa.cli.engine.Engine;
import fpa.cli.option.CatalogueOption;
import fpa.cli.option.CheckpointOption;
import fpa.cli.option.Durations;
import fpa.construct.Catalogue;
import fpa.core.InputException;
import fpa.core.RefutedException;
import fpa.core.Runner;
import fpa.format.input.Location;
import fpa.report.AuditReport;
import fpa.report.BoundsCsvReader;
import fpa.report.Report;
import fpa.search.OpenCells;
import fpa.search.task.Budget;
import fpa.search.task.SearchRun;
import fpa.search.task.TaskLoop;
import fpa.storage.Outputs;
import fpa.storage.Place;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "table",
    description = "Write the table of bounds for all rows up to a length.",
    footer = {
      "  fpa table --max-n 32 --out atlas",
      "  fpa table --max-n 32 --search 1h --out atlas",
      "  fpa table --audit --out atlas"
    })
final class TableCommand extends JobCommand {
  @Option(
      names = "--max-n",
      order = 1,
      paramLabel = "N",
      description = "The longest rows. Only the audit of an existing table can do without it.")
  @Nullable Integer maxN;

  @Option(
      names = "--min-n",
      order = 2,
      paramLabel = "N",
      description = "The shortest rows (default: 2).")
  int minN = 2;

  @Option(names = "--lambda", order = 3, paramLabel = "L", description = "Only this frequency.")
  @Nullable Integer lambda;

  @Option(
      names = {"-m", "--symbols"},
      order = 4,
      paramLabel = "M",
      description = "Only this number of symbols.")
  @Nullable Integer symbols;

  @Option(
      names = "--out",
      order = 5,
      required = true,
      paramLabel = "DIR",
      description =
          "The folder for bounds.csv and the other forms, or - for bounds.csv alone on standard"
              + " output.")
  String out = "";

  @Option(
      names = "--forms",
      order = 6,
      paramLabel = "F",
      split = ",",
      description = "Beside csv, only these: json, markdown, latex or site (default: all).")
  List<TableFiles.Form> forms = List.of(TableFiles.Form.values());

  @Option(
      names = "--audit",
      order = 7,
      description =
          "Build and verify the recipes, and check the bounds and certificates. A table that DIR"
              + " holds is audited as it stands, unless --overwrite is given.")
  boolean audit;

  @Option(
      names = "--audit-rows",
      order = 8,
      paramLabel = "R",
      description = "Build recipes of at most this many rows (default: 100000).")
  int auditRows = 100_000;

  @Option(
      names = "--search",
      order = 9,
      paramLabel = "TIME",
      converter = Durations.class,
      description =
          "First search the open cells for this long, such as 10m. The finds are kept in the"
              + " --catalogue (default: DIR/finds), from which a later run goes on.")
  @Nullable Duration search;

  @Option(
      names = "--triangles",
      order = 10,
      description =
          "Count triangles for the table's shapes that have no stored counts, which raises some"
              + " lower bounds. An audit of that table needs it too.")
  boolean triangles;

  @Mixin final CatalogueOption catalogue = new CatalogueOption();

  @Mixin final CheckpointOption checkpoint = new CheckpointOption();

  @Override
  Report run(Engine engine, Outputs outputs) {
    InputException.inRange("--audit-rows", auditRows, 0, Integer.MAX_VALUE);
    if (search != null && Place.isStandard(out)) {
      throw new InputException("--search needs a folder for --out");
    }
    if (Place.isStandard(out) && maxN != null && !audit) {
      return toStandardOutput(shapes(maxN), engine);
    }
    Place csv = Place.of(out).child(TableFiles.CSV);
    if (audit && search == null && !options.overwrite() && exists(csv)) {
      return auditStored(csv, engine);
    }
    if (maxN == null) {
      throw new InputException(
          "table needs --max-n N" + (audit ? ", or a table to audit in " + csv.name() : ""));
    }
    List<Shape> shapes = shapes(maxN);
    TableFiles files = new TableFiles(Place.of(out), Set.copyOf(forms), shapes, outputs);
    int longest = shapes.get(shapes.size() - 1).n();
    TableSearch searched = search == null ? null : openSearch(engine, outputs);
    Catalogue finds = searched == null ? catalogue.load(engine) : searched.catalogue();
    // The checkpoint of a search holds its state, and not the quick work around it.
    Runner runner = searched == null ? checkpoint.resuming(engine) : engine;
    Map<Shape, List<BigInteger>> counts = triangles(shapes, runner);
    Bounds bounds = Bounds.upTo(longest, finds, counts, runner);
    List<Bound> cells = cells(shapes, bounds);
    Report gains = new Report();
    if (searched != null) {
      List<Bound> before = cells;
      long tasks = searched.run(before, searchRun(requireNonNull(search), engine));
      bounds = Bounds.upTo(longest, searched.catalogue(), counts, runner);
      cells = cells(shapes, bounds);
      gains = gains(before, cells, tasks);
    }
    Report report = summary(cells, csv.name()).with(gains);
    if (forms.contains(TableFiles.Form.SITE)) {
      report.line(
          "open " + Place.of(out).child("site").child("index.html").name() + " to browse them");
    }
    if (audit) {
      Audit done =
          new Audit(cells.stream().map(Audit.Stated::of).toList(), bounds, auditRows, runner);
      done.recheck("fpa's certificates", Certificate.stored());
      if (!done.faults().isEmpty()) {
        throw new RefutedException(
            "the audit failed, so nothing is written: " + done.faults().get(0));
      }
      AuditReport.add(report, done, cells.size(), auditRows);
    }
    files.write(cells, engine);
    return report;
  }

  private Map<Shape, List<BigInteger>> triangles(List<Shape> shapes, Runner runner) {
    return triangles ? StoredTriangles.countOthers(shapes, runner) : Map.of();
  }

  private TableSearch openSearch(Engine engine, Outputs outputs) {
    Place folder =
        catalogue.folder == null ? Place.of(out).child("finds") : Place.of(catalogue.folder);
    outputs.folder(folder);
    return new TableSearch(folder, catalogue.stored(), engine, err());
  }

  /** The same seed again would repeat an earlier run's trials. */
  private SearchRun searchRun(Duration time, Engine engine) {
    return new SearchRun(
        new TaskLoop(engine, OptionalInt.empty(), new Budget(Budget.UNLIMITED, time.toMillis())),
        System.nanoTime(),
        checkpoint.savedSearch(engine, false));
  }

  private static Report gains(List<Bound> before, List<Bound> after, long tasks) {
    long improved =
        IntStream.range(0, before.size())
            .filter(i -> after.get(i).lower().compareTo(before.get(i).lower()) > 0)
            .count();
    double gap = OpenCells.meanGap(after, List.of());
    return new Report()
        .field("improved", improved)
        .field("tasks", tasks)
        .line(
            String.format(
                Locale.ROOT,
                "the search raised %d cells, and took the mean gap from %.3f to %.3f bits",
                improved,
                OpenCells.meanGap(before, List.of()),
                gap));
  }

  private static List<Bound> cells(List<Shape> shapes, Bounds bounds) {
    return shapes.stream()
        .flatMap(shape -> IntStream.rangeClosed(2, shape.n()).mapToObj(d -> bounds.get(shape, d)))
        .toList();
  }

  private static Report summary(List<Bound> cells, String file) {
    long exact = cells.stream().filter(Bound::isExact).count();
    return new Report()
        .field("cells", cells.size())
        .field("exact", exact)
        .field("out", file)
        .line("wrote " + file + ": " + cells.size() + " cells, " + exact + " of them exact");
  }

  private Report toStandardOutput(List<Shape> shapes, Engine engine) {
    Consumer<Outputs.Contents> writer = claimStandardOutput();
    Catalogue finds = catalogue.load(engine);
    Runner runner = checkpoint.resuming(engine);
    int longest = shapes.get(shapes.size() - 1).n();
    List<Bound> cells =
        cells(shapes, Bounds.upTo(longest, finds, triangles(shapes, runner), runner));
    writer.accept(stream -> TableFiles.writeCsv(cells, engine, stream));
    return summary(cells, Place.shown(out));
  }

  private Report auditStored(Place csv, Engine engine) {
    Set<Shape> wanted = Set.copyOf(shapes(maxN == null ? Bounds.MAX_TABLE_LENGTH : maxN));
    List<Audit.Stated> entries =
        BoundsCsvReader.read(csv).stream().filter(entry -> wanted.contains(entry.shape())).toList();
    int longest =
        entries.stream()
            .mapToInt(entry -> entry.shape().n())
            .max()
            .orElseThrow(() -> new InputException(csv.name() + " has no entry in this range"));
    Catalogue finds = catalogue.load(engine);
    Runner runner = checkpoint.resuming(engine);
    List<Shape> shapes = Audit.Stated.shapes(entries);
    Audit done =
        new Audit(
            entries,
            Bounds.upTo(longest, finds, triangles(shapes, runner), runner),
            auditRows,
            runner);
    Place stored = Place.of(out).child(TableFiles.CERTIFICATES);
    if (exists(stored)) {
      try (InputStream in = stored.open(0)) {
        done.recheck(stored.name(), new String(in.readAllBytes(), UTF_8).lines().toList());
      } catch (IOException e) {
        throw InputException.cannot("read " + stored.name(), e);
      }
    } else {
      done.recheck("fpa's certificates", Certificate.stored());
    }
    return AuditReport.add(
        new Report()
            .field("cells", entries.size())
            .field("out", csv.name())
            .line("read " + csv.name()),
        done,
        entries.size(),
        auditRows);
  }

  private static boolean exists(Place file) {
    try {
      return file.kind() == Location.Kind.FILE;
    } catch (IOException e) {
      throw InputException.cannot("read " + file.name(), e);
    }
  }

  private List<Shape> shapes(int maxN) {
    InputException.inRange("--max-n", maxN, 2, Bounds.MAX_TABLE_LENGTH);
    InputException.inRange("--min-n", minN, 1, Bounds.MAX_TABLE_LENGTH);
    List<Shape> shapes =
        IntStream.rangeClosed(minN, maxN)
            .mapToObj(Shape::ofLength)
            .flatMap(List::stream)
            .filter(
                shape ->
                    shape.symbols() >= 2
                        && (lambda == null || shape.lambda() == lambda)
                        && (symbols == null || shape.symbols() == symbols))
            .toList();
    if (shapes.isEmpty()) {
      throw new InputException(
          "the range is empty: no n from "
              + minN
              + " to "
              + maxN
              + " has "
              + (symbols == null ? "2 or more" : symbols)
              + " symbols"
              + (lambda == null ? "" : " with lambda = " + lambda));
    }
    return shapes;
  }
}

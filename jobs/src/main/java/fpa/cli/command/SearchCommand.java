package fpa.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fpa.array.Shape;
import fpa.cli.engine.Engine;
import fpa.cli.option.InputOptions;
import fpa.cli.option.NumberList;
import fpa.cli.option.SearchOptions;
import fpa.cli.option.ShapeOptions;
import fpa.construct.finds.VerifiedFind;
import fpa.core.InputException;
import fpa.core.Runner;
import fpa.format.document.FindFile;
import fpa.format.write.OutputFormat;
import fpa.report.Report;
import fpa.report.SearchReport;
import fpa.search.CellProgress;
import fpa.search.CellSearch;
import fpa.search.SearchRun;
import fpa.search.Sweep;
import fpa.storage.CatalogueFolder;
import fpa.storage.Outputs;
import fpa.storage.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "search",
    description =
        "Search for a large array among the orbits of groups, for one cell or a range of them.",
    footer = {
      "  fpa search --n 12 --lambda 3 --d 6 --time 20s --out a.txt",
      "  fpa search --n 6 --lambda 1 --d 5 --exact --out b.txt",
      "  fpa search --n 6..12 --time 1h --out finds"
    })
final class SearchCommand extends JobCommand {
  @Option(
      names = {"-n", "--n"},
      order = 1,
      required = true,
      paramLabel = "N",
      converter = NumberList.Converter.class,
      description = "The length of a row. A range such as 6..12, or a list, makes a sweep.")
  @Nullable NumberList n;

  @Option(
      names = "--lambda",
      order = 2,
      paramLabel = "L",
      converter = NumberList.Converter.class,
      description = "How often a row holds each symbol (default: sweep all).")
  @Nullable NumberList lambda;

  @Option(
      names = {"-m", "--symbols"},
      order = 3,
      paramLabel = "M",
      description = "Only this number of symbols.")
  @Nullable Integer symbols;

  @Option(
      names = {"-d", "--d", "--distance"},
      order = 4,
      paramLabel = "D",
      converter = NumberList.Converter.class,
      description = "The least distance between two rows (default: sweep all).")
  @Nullable NumberList d;

  @Option(
      names = "--out",
      order = 5,
      required = true,
      paramLabel = "PATH",
      description =
          "The file that always holds the best array so far; a name ending in .find gets generators"
              + " and orbits. For a sweep, a folder of finds.")
  String out = "";

  @Mixin final SearchOptions budget = new SearchOptions();

  @Option(
      names = {"--generator", "--generators"},
      order = 20,
      paramLabel = "G",
      split = ";",
      description =
          "Keep to the group of these symmetries and its subgroups. Each is PLACES or"
              + " PLACES|SYMBOLS, as cycles from 1 or images from 0.")
  List<String> generators = new ArrayList<>();

  @Option(
      names = "--extend",
      order = 21,
      paramLabel = "FILE",
      description = "Start from this array; for a sweep, from this folder of finds.")
  @Nullable String extend;

  @Option(
      names = "--exact",
      order = 22,
      description = "Go on to an exhaustive search, and say whether it finished.")
  boolean exact;

  @Override
  Report run(Engine engine, Outputs outputs) {
    NumberList lengths = requireNonNull(n);
    if (lengths.isSingle()
        && d != null
        && d.isSingle()
        && (lambda == null ? symbols != null : lambda.isSingle())) {
      int length = InputException.inRange("n", lengths.first(), 2, Shape.MAX_LENGTH);
      Shape shape =
          ShapeOptions.shape(
              length, lambda == null ? null : Integer.valueOf(lambda.first()), symbols);
      return searchCell(shape, d.first(), engine, outputs);
    }
    if (exact || !generators.isEmpty()) {
      throw new InputException(
          "--exact and --generator need one cell: give one each of --n, --lambda and --d");
    }
    int[] distances =
        d == null
            ? IntStream.rangeClosed(3, Long.SIZE).toArray()
            : d.values("d", 2, Long.SIZE, value -> true);
    return sweep(shapes(lengths), distances, engine, outputs);
  }

  private List<Shape> shapes(NumberList lengths) {
    int[] lambdas =
        lambda == null
            ? IntStream.rangeClosed(1, Long.SIZE).toArray()
            : lambda.values("lambda", 1, Long.SIZE, value -> true);
    return Arrays.stream(lengths.values("n, for a search,", 2, Long.SIZE, value -> true))
        .mapToObj(Shape::ofLength)
        .flatMap(List::stream)
        .filter(
            shape ->
                Sweep.takes(shape)
                    && Arrays.binarySearch(lambdas, shape.lambda()) >= 0
                    && (symbols == null || shape.symbols() == symbols))
        .toList();
  }

  private Report searchCell(Shape shape, int distance, Engine engine, Outputs outputs) {
    CellSearch search = new CellSearch(shape, distance, generators, exact, out.endsWith(".find"));
    OutputFormat format = OutputFormat.of(out);
    if (format.isFolder()) {
      throw new InputException(
          "search writes one file; convert turns it into " + out + " afterwards");
    }
    if (extend != null) {
      search.extend(InputOptions.rows(extend), engine);
    }
    if (Place.isStandard(out)) {
      Consumer<Outputs.Contents> writer = claimStandardOutput();
      SearchRun run = budget.open(engine);
      // A stream cannot be replaced, so it gets only the last array.
      Deque<VerifiedFind> best = new ArrayDeque<>();
      CellSearch.Result result =
          search.run(
              run,
              verified -> {
                best.clear();
                best.add(verified);
              });
      writer.accept(
          stream ->
              best.element().export().write(format, Runner.inProcess(), Outputs.sink(stream)));
      return SearchReport.of(shape, distance, result, run.seed(), exact, Place.shown(out));
    }
    Place file = Place.of(out);
    SearchRun run = budget.open(engine);
    outputs.reserve(file, run.saved().isPresent());
    CellSearch.Result result =
        search.run(
            run,
            verified ->
                Outputs.replace(
                    file,
                    stream -> {
                      if (out.endsWith(".find")) {
                        stream.write(FindFile.print(verified.find()).getBytes(UTF_8));
                      } else {
                        verified.export().write(format, Runner.inProcess(), Outputs.sink(stream));
                      }
                    }));
    return SearchReport.of(shape, distance, result, run.seed(), exact, file.name());
  }

  private Report sweep(List<Shape> shapes, int[] distances, Engine engine, Outputs outputs) {
    Sweep.requireCells(shapes, distances);
    CatalogueFolder folder = new CatalogueFolder(Place.of(out));
    outputs.folder(folder.folder());
    Sweep sweep = new Sweep(shapes, distances, folder.load(engine), engine);
    if (extend != null) {
      new CatalogueFolder(Place.of(extend))
          .files()
          .forEach(file -> sweep.extend(VerifiedFind.read(InputOptions.rows(file.name()), engine)));
    }
    // Only what this run wrote is replaced.
    Map<CellProgress, Place> files = new HashMap<>();
    long steps =
        sweep.run(
            budget.open(engine),
            (cell, verified) ->
                folder
                    .add(verified.find())
                    .map(file -> files.put(cell, file))
                    .ifPresent(folder::remove));
    return SearchReport.of(
        sweep, steps, out, cell -> Optional.ofNullable(files.get(cell)).map(Place::name));
  }
}

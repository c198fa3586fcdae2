package fpa.cli;

import static java.util.Objects.requireNonNull;

import fpa.array.Shape;
import fpa.bound.Bounds;
import fpa.construct.Catalogue;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Runner;
import fpa.group.Find;
import fpa.group.WordPacking;
import fpa.report.Derivations;
import fpa.report.Report;
import fpa.search.Cell;
import fpa.search.CellProgress;
import fpa.search.Search;
import fpa.storage.CatalogueFolder;
import fpa.storage.Outputs;
import fpa.storage.Place;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The search of many cells, which stores each array that beats the planner's in a folder of finds.
 */
final class RangeSearch {
  private final SearchCommand command;
  private final Engine engine;
  private final Outputs outputs;
  private final CatalogueFolder folder;

  /** What this run wrote, and so may replace. */
  private final Map<CellProgress, Place> files = new LinkedHashMap<>();

  RangeSearch(SearchCommand command, Engine engine, Outputs outputs) {
    this.command = command;
    this.engine = engine;
    this.outputs = outputs;
    this.folder = new CatalogueFolder(Place.of(command.out));
  }

  Report run(List<Shape> shapes, int[] distances) {
    Search.Budget budget = command.budget.budget();
    if (shapes.stream().noneMatch(shape -> distances[0] <= shape.n())) {
      throw new InputException(
          "the range is empty: it has no cell with d <= n, two symbols or more, and "
              + WordPacking.LIMIT);
    }
    outputs.folder(folder.folder());
    Bounds bounds = Bounds.upTo(shapes.get(shapes.size() - 1).n(), folder.load(engine), engine);
    List<CellProgress> quests =
        shapes.stream()
            .flatMap(
                shape ->
                    Arrays.stream(distances)
                        .filter(
                            d ->
                                d <= shape.n()
                                    && (shape.symbols() > 2
                                        || d % 2 == 0
                                        || Arrays.binarySearch(distances, d + 1) < 0))
                        .mapToObj(d -> bounds.get(shape, d)))
            .filter(
                bound ->
                    bound
                            .constructed()
                            .size()
                            .compareTo(bound.upper().min(BigInteger.valueOf(Cell.MAX_ROWS)))
                        < 0)
            .map(
                bound ->
                    new CellProgress(
                        new Cell(bound.shape(), bound.d(), Counting.saturated(bound.upper())),
                        List.of(),
                        bound.constructed().size().longValueExact()))
            .toList();
    for (Place file :
        command.extend == null
            ? List.<Place>of()
            : new CatalogueFolder(Place.of(command.extend)).files()) {
      Find start = FindInput.read(file.name(), engine);
      quests.stream()
          .filter(
              quest -> quest.cell().shape().equals(start.shape()) && quest.cell().d() <= start.d())
          .forEach(quest -> quest.extend(start));
    }
    Search search =
        command.budget.run(
            quests,
            budget,
            engine,
            grown -> grown.stream().filter(CellProgress::leads).forEach(this::store));
    Report report =
        new Report()
            .field("cells", quests.size())
            .field("steps", search.steps())
            .field("out", command.out);
    List<Report> finds = new ArrayList<>();
    for (CellProgress quest : quests.stream().filter(files::containsKey).toList()) {
      Cell cell = quest.cell();
      String file = requireNonNull(files.get(quest)).name();
      finds.add(
          CatalogueCommand.fields(cell.shape(), cell.d(), quest.rows())
              .field("optimal", quest.isOptimal())
              .field("file", file));
      report.line(
          Derivations.cell(cell.shape(), cell.d())
              + (quest.isOptimal() ? " = " : " >= ")
              + quest.rows()
              + "\t"
              + file);
    }
    return report
        .field("finds", finds)
        .line("improved " + finds.size() + " of " + quests.size() + " open cells");
  }

  private void store(CellProgress quest) {
    Find find = quest.find();
    Catalogue.check("the search's array", find, Runner.inProcess());
    Place smaller = folder.add(find).map(file -> files.put(quest, file)).orElse(null);
    try {
      if (smaller != null) {
        smaller.delete();
      }
    } catch (IOException e) {
      throw InputException.cannot("replace " + requireNonNull(smaller).name(), e);
    }
  }
}

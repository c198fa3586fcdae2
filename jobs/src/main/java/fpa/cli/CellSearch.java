package fpa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.array.RowSource;
import fpa.array.Shape;
import fpa.bound.Bounds;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Runner;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import fpa.format.Export;
import fpa.format.FindFile;
import fpa.format.OutputFormat;
import fpa.group.Find;
import fpa.group.Generators;
import fpa.group.Permutations;
import fpa.report.Derivations;
import fpa.report.Report;
import fpa.search.Cell;
import fpa.search.CellProgress;
import fpa.search.ExactSearch;
import fpa.search.Search;
import fpa.storage.Outputs;
import fpa.storage.Place;
import fpa.storage.Snapshots;
import java.math.BigInteger;
import java.util.List;

/** The search of one cell, which rewrites its file whenever the array has grown. */
final class CellSearch {
  /** The steps of the heuristic search before an exact one. */
  private static final long STEPS_BEFORE_EXACT = 2000;

  /** Large arrays are written less often, so that writing takes a small share of the time. */
  private static final int REST_PER_WRITE = 8;

  private final SearchCommand command;
  private final Engine engine;
  private final Outputs outputs;
  private final Place place;
  private int written;
  private int distance;
  private long nextWrite;

  CellSearch(SearchCommand command, Engine engine, Outputs outputs) {
    this.command = command;
    this.engine = engine;
    this.outputs = outputs;
    this.place = Place.of(command.out);
  }

  Report run(Shape shape, int d) {
    Cell.require(shape, d);
    Search.Budget budget = command.budget.budget();
    if (command.exact) {
      ExactSearch.requireSmall(shape);
    }
    if (OutputFormat.of(command.out).isFolder()) {
      throw new InputException(
          "search writes one file; convert turns it into " + command.out + " afterwards");
    }
    // An exact search takes no stored exact result on trust.
    BigInteger upper = command.exact ? Bounds.upperByRules(shape, d) : Bounds.upper(shape, d);
    CellProgress quest =
        new CellProgress(
            new Cell(shape, d, Counting.saturated(upper)),
            command.generators.stream()
                .map(text -> Generators.parse(text, shape.n(), shape.symbols()))
                .toList(),
            1);
    if (command.extend != null) {
      quest.extend(FindInput.start(command.extend, shape, d, engine));
    }
    outputs.reserve(
        place, engine.snapshots(command.budget.checkpoint).flatMap(Snapshots::load).isPresent());
    Runnable keep =
        () -> {
          if (System.nanoTime() - nextWrite >= 0 || written == 0) {
            write(quest);
          }
        };
    Search search =
        command.budget.run(
            List.of(quest),
            command.exact
                ? new Search.Budget(Math.min(budget.steps(), STEPS_BEFORE_EXACT), budget.deadline())
                : budget,
            engine,
            grown -> keep.run());
    boolean optimal =
        command.exact
            ? ExactSearch.settle(quest, engine, command.budget.width(engine), budget, keep)
            : quest.isOptimal();
    write(quest);
    BigInteger proved = optimal ? BigInteger.valueOf(quest.rows()) : upper;
    Report report =
        CatalogueCommand.fields(shape, d, quest.rows())
            .field("distance", distance)
            .field("upper", proved)
            .field("optimal", optimal)
            .field("groupOrder", quest.groupOrder())
            .field("seed", BigInteger.valueOf(command.budget.seed))
            .field("steps", search.steps())
            .field("out", place.name())
            .line(
                "wrote "
                    + place.name()
                    + ": "
                    + quest.rows()
                    + " rows at distance "
                    + distance
                    + ", verified")
            .line(
                optimal
                    ? Derivations.cell(shape, d) + " = " + proved + ": optimal"
                    : quest.rows() + " <= " + Derivations.cell(shape, d) + " <= " + proved);
    if (command.exact) {
      report
          .field("finished", optimal)
          .line(
              optimal
                  ? "the exact search finished"
                  : "the exact search did not finish; give it more --time");
    }
    return quest.rows() < Cell.MAX_ROWS
        ? report
        : report.line("the search stopped at its limit of about " + Cell.MAX_ROWS + " rows");
  }

  private void write(CellProgress quest) {
    if (quest.rows() == written) {
      return;
    }
    long before = System.nanoTime();
    Find find = quest.find();
    Runner here = Runner.inProcess();
    RowSource rows = FindFile.rows("the search's array", find);
    Verdict verdict = new Verifier(here).claiming(find.d()).verify(rows);
    if (!verdict.valid()) {
      throw new IllegalStateException(
          "the search's array is wrong: " + verdict.problem().orElseThrow());
    }
    Export export = new Export(rows, find.rows(), Permutations.identity(find.shape().symbols()));
    Outputs.replace(
        place,
        stream -> {
          if (command.out.endsWith(".find")) {
            stream.write(FindFile.print(find).getBytes(UTF_8));
          } else {
            export.write(OutputFormat.of(command.out), here, Outputs.sink(stream));
          }
        });
    written = find.rows();
    distance = verdict.distance().orElseThrow();
    nextWrite = System.nanoTime() + REST_PER_WRITE * (System.nanoTime() - before);
  }
}

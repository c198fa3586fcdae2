package fpa.cli;

import fpa.array.Shape;
import fpa.bound.Bound;
import fpa.bound.Bounds;
import fpa.core.InputException;
import fpa.report.BoundsCsv;
import fpa.report.Report;
import fpa.storage.Outputs;
import fpa.storage.Place;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "table",
    description = "Write the table of bounds for all rows up to a length.",
    footer = "  fpa table --max-n 64 --out tables")
final class TableCommand extends JobCommand {
  @Option(
      names = "--max-n",
      order = 1,
      required = true,
      paramLabel = "N",
      description = "The longest rows.")
  int maxN;

  @Option(
      names = "--min-n",
      order = 2,
      paramLabel = "N",
      description = "The shortest rows (default: 2).")
  int minN = 2;

  @Option(names = "--lambda", order = 3, paramLabel = "L", description = "Only this frequency.")
  @Nullable Integer lambda;

  @Option(
      names = "--symbols",
      order = 4,
      paramLabel = "M",
      description = "Only this number of symbols.")
  @Nullable Integer symbols;

  @Option(
      names = "--out",
      order = 5,
      required = true,
      paramLabel = "DIR",
      description = "The folder for bounds.csv.")
  String out = "";

  @Mixin final CheckpointOption checkpoint = new CheckpointOption();

  @Override
  Report run(Engine engine, Outputs outputs) {
    List<Shape> shapes = shapes();
    Place csv = Place.of(out).child("bounds.csv");
    outputs.folder(Place.of(out));
    outputs.claim(csv, false);
    Bounds bounds = Bounds.upTo(shapes.get(shapes.size() - 1).n(), engine.resuming(checkpoint));
    List<Bound> cells =
        shapes.stream()
            .flatMap(
                shape -> IntStream.rangeClosed(2, shape.n()).mapToObj(d -> bounds.get(shape, d)))
            .toList();
    outputs.write(csv, stream -> BoundsCsv.write(cells, stream));
    long exact = cells.stream().filter(Bound::isExact).count();
    return new Report()
        .field("cells", cells.size())
        .field("exact", exact)
        .field("out", csv.name())
        .line("wrote " + csv.name() + ": " + cells.size() + " cells, " + exact + " of them exact");
  }

  private List<Shape> shapes() {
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

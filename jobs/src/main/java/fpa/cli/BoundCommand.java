package fpa.cli;

import fpa.array.Shape;
import fpa.bound.Bound;
import fpa.bound.Bounds;
import fpa.bound.Rule;
import fpa.report.Report;
import fpa.storage.Outputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bound",
    description = "Bound the most rows that an array can have.",
    footer = "  fpa bound --n 12 --lambda 3 --d 6")
final class BoundCommand extends JobCommand {
  @Mixin final ShapeOptions shapeOptions = new ShapeOptions();

  @Option(
      names = "--d",
      order = 3,
      required = true,
      paramLabel = "D",
      description = "The least distance between two rows.")
  int d;

  @Override
  Report run(Engine engine, Outputs outputs) {
    Shape shape = shapeOptions.shape();
    Bound bound = Bounds.cell(shape, d, engine);
    Rule lowerBy = bound.lowerBy().rule();
    Rule upperBy = bound.upperBy().rule();
    String cell = "M_" + shape.lambda() + "(" + shape.n() + "," + d + ")";
    return new Report()
        .field("n", shape.n())
        .field("lambda", shape.lambda())
        .field("d", d)
        .field("lower", bound.lower())
        .field("upper", bound.upper())
        .field("lowerBy", lowerBy.label())
        .field("upperBy", upperBy.label())
        .field("constructed", bound.constructed().size())
        .field("recipe", bound.constructed().recipe())
        .line(
            bound.isExact()
                ? cell + " = " + bound.lower()
                : bound.lower() + " <= " + cell + " <= " + bound.upper())
        .line("lower: " + lowerBy.reason())
        .line("upper: " + upperBy.reason())
        .line(
            "constructed: "
                + bound.constructed().size()
                + " rows, by "
                + bound.constructed().recipe());
  }
}

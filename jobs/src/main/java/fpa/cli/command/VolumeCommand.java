package fpa.cli.command;

import fpa.array.Shape;
import fpa.bound.Spheres;
import fpa.bound.sphere.Decimals;
import fpa.cli.engine.Engine;
import fpa.cli.option.ShapeOptions;
import fpa.report.Report;
import fpa.storage.Outputs;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "volume",
    description = "Count the rows at each distance from a fixed row.",
    footer = "  fpa volume --n 8 --lambda 2")
final class VolumeCommand extends JobCommand {
  @Mixin final ShapeOptions shapeOptions = new ShapeOptions();

  @Option(
      names = "--radius",
      order = 3,
      paramLabel = "R",
      description = "Stop at this distance (default: n).")
  @Nullable Integer radius;

  @Option(
      names = "--method",
      order = 4,
      paramLabel = "M",
      description = "rook (the default), or partitions for the sum of Lemma 2.6.")
  Spheres.Method method = Spheres.Method.ROOK;

  @Override
  Report run(Engine engine, Outputs outputs) {
    Shape shape = shapeOptions.shape();
    int last = radius == null ? shape.n() : radius;
    Spheres spheres = Spheres.of(shape, last, method, engine);
    List<String> sizes = Decimals.of(spheres.sizes(), engine);
    List<String> volumes = Decimals.of(spheres.volumes(), engine);
    return new Report()
        .field("n", shape.n())
        .field("lambda", shape.lambda())
        .field("radius", last)
        .field("spheres", sizes)
        .field("volumes", volumes)
        .field("volume", volumes.get(last))
        .line("distance\tsphere\tvolume")
        .lines(
            () ->
                IntStream.rangeClosed(0, last)
                    .mapToObj(r -> r + "\t" + sizes.get(r) + "\t" + volumes.get(r)));
  }
}

package fpa.cli.option;

import fpa.array.Shape;
import fpa.core.Internal;
import picocli.CommandLine.Option;

/** The options that name a shape. */
@Internal
public final class ShapeOptions {
  @Option(
      names = "--n",
      order = 1,
      required = true,
      paramLabel = "N",
      description = "The length of a row.")
  int n;

  @Option(
      names = "--lambda",
      order = 2,
      required = true,
      paramLabel = "L",
      description = "How often a row holds each symbol.")
  int lambda;

  public Shape shape() {
    return new Shape(n, lambda);
  }
}

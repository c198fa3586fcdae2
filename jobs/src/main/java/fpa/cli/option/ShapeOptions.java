package fpa.cli.option;

import fpa.array.Shape;
import fpa.core.InputException;
import fpa.core.Internal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a shape. */
@Internal
public final class ShapeOptions {
  @Option(
      names = {"-n", "--n"},
      order = 1,
      required = true,
      paramLabel = "N",
      description = "The length of a row.")
  int n;

  @Option(
      names = "--lambda",
      order = 2,
      paramLabel = "L",
      description = "How often a row holds each symbol.")
  @Nullable Integer lambda;

  @Option(
      names = {"-m", "--symbols"},
      order = 2,
      paramLabel = "M",
      description = "The number of symbols, in place of --lambda.")
  @Nullable Integer symbols;

  public Shape shape() {
    return shape(n, lambda, symbols);
  }

  /** From either of λ and m, or from both if they agree. */
  public static Shape shape(int n, @Nullable Integer lambda, @Nullable Integer symbols) {
    if (symbols == null) {
      if (lambda == null) {
        throw new InputException("Missing required option: --lambda L, or --symbols M");
      }
      return new Shape(n, lambda);
    }
    if (symbols < 1 || n % symbols != 0) {
      throw new InputException("--symbols " + symbols + " does not divide n = " + n);
    }
    if (lambda != null && lambda != n / symbols) {
      throw new InputException("--symbols " + symbols + " times lambda is not n = " + n);
    }
    return new Shape(n, n / symbols);
  }
}

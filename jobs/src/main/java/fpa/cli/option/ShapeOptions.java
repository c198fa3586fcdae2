package fpa.cli.option;

import fpa.array.Composition;
import fpa.core.InputException;
import fpa.core.Internal;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name a composition: by n and λ or m, or by counts. */
@Internal
public final class ShapeOptions {
  @Option(
      names = {"-n", "--n"},
      order = 1,
      paramLabel = "N",
      description = "The length of a row.")
  @Nullable Integer n;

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

  @Mixin final CountOptions counts = new CountOptions();

  public boolean isGiven() {
    return n != null || lambda != null || symbols != null || counts.isGiven();
  }

  public Composition composition(PrintWriter err) {
    return composition(n, lambda, symbols, counts, err);
  }

  /** From any of them that are enough, if all agree. */
  public static Composition composition(
      @Nullable Integer n,
      @Nullable Integer lambda,
      @Nullable Integer symbols,
      CountOptions counts,
      PrintWriter err) {
    if (counts.isGiven()) {
      Composition composition = counts.composition(n, err);
      if (lambda != null && (composition.most() != lambda || !composition.hasEqualCounts())) {
        throw new InputException(
            "--lambda " + lambda + " disagrees with the counts " + composition);
      }
      if (symbols != null && composition.symbols() != symbols) {
        throw new InputException(
            "--symbols " + symbols + " disagrees with the counts " + composition);
      }
      return composition;
    }
    if (n == null) {
      throw new InputException("Missing required option: --n N, or --counts C");
    }
    if (symbols == null) {
      if (lambda == null) {
        throw new InputException(
            "Missing required option: --lambda L, --symbols M, --weight W or --counts C");
      }
      return Composition.equal(n, lambda);
    }
    if (symbols < 1 || n % symbols != 0) {
      throw new InputException("--symbols " + symbols + " does not divide n = " + n);
    }
    if (lambda != null && lambda != n / symbols) {
      throw new InputException("--symbols " + symbols + " times lambda is not n = " + n);
    }
    return Composition.equal(n, n / symbols);
  }
}

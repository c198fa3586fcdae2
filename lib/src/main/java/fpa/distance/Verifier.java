package fpa.distance;

import fpa.array.ArrayRows;
import fpa.array.FrequencyArray;
import fpa.array.MatrixRows;
import fpa.array.RowSource;
import fpa.array.Shape;
import fpa.core.BlockPair;
import fpa.core.Blocks;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Kernel;
import fpa.core.LocalFile;
import fpa.core.Runner;
import fpa.format.ArrayReader;
import fpa.format.ReadOptions;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks that rows are λ-permutations, and measures their minimum distance exactly. */
public final class Verifier {
  /** Shorter work is finished even after a violation, so that the distance is known. */
  private static final double WORTH_STOPPING_SECONDS = 5;

  private final Runner runner;
  private final OptionalInt claimed;
  private final Kernel kernel;
  private final boolean distribution;
  private final double worthStoppingSeconds;

  public Verifier(Runner runner) {
    this(runner, OptionalInt.empty(), Kernel.AUTO, false, WORTH_STOPPING_SECONDS);
  }

  Verifier(
      Runner runner,
      OptionalInt claimed,
      Kernel kernel,
      boolean distribution,
      double worthStoppingSeconds) {
    this.runner = runner;
    this.claimed = claimed;
    this.kernel = kernel;
    this.distribution = distribution;
    this.worthStoppingSeconds = worthStoppingSeconds;
  }

  /** A verifier that also requires distance at least d, and may stop at the first violation. */
  public Verifier claiming(int d) {
    return new Verifier(runner, OptionalInt.of(d), kernel, distribution, worthStoppingSeconds);
  }

  public Verifier using(Kernel kernel) {
    return new Verifier(runner, claimed, kernel, distribution, worthStoppingSeconds);
  }

  /**
   * A verifier that also counts the pairs at each distance. It measures each, and is much slower.
   */
  public Verifier withDistribution() {
    return new Verifier(runner, claimed, kernel, true, Double.POSITIVE_INFINITY);
  }

  public Verdict verify(int[][] rows) {
    return verify(new MatrixRows(rows));
  }

  /** Computes every row of an array, and measures them. */
  public Verdict verify(FrequencyArray array) {
    return verify(
        new ArrayRows(
            array,
            0,
            InputException.inRange(
                "the number of rows to verify",
                Counting.saturated(array.size()),
                1,
                Integer.MAX_VALUE)));
  }

  /** Verifies a file, in the form that its contents show. */
  public Verdict verify(Path file) {
    return verify(new ArrayReader().open(LocalFile.of(file), ReadOptions.AUTO).source());
  }

  @Internal
  public Verdict verify(RowSource source) {
    return verify(source, runner::keep);
  }

  /** Verifies rows that {@code keep} has packed. */
  @Internal
  public Verdict verify(RowSource source, Function<PackJob, Blocks<Piece>> keep) {
    int n = source.length();
    claimed.ifPresent(new Shape(n, 1)::requireDistance);
    Composition composition = Composition.usual(source.sample());
    Tally tally = new Tally();
    try (Blocks<Piece> pieces =
        keep.apply(new PackJob(source, composition, seconds(source.estimatedRows(), n)))) {
      Census census = new Census(source, pieces.summarize(piece -> piece.summary));
      if (census.different != null) {
        return new Verdict(n, composition.counts(source), census, tally, false, census.different);
      }
      double seconds = seconds(census.rows, n);
      boolean vector = kernel.wantsVector(seconds);
      int stopBelow = seconds > worthStoppingSeconds ? claimed.orElse(0) : 0;
      UUID run = new UUID(System.nanoTime(), ThreadLocalRandom.current().nextLong());
      Blocks.Stage stage =
          new Blocks.Stage(
              "compare rows",
              census.rows
                  + " rows of length "
                  + n
                  + " with digest "
                  + Long.toHexString(census.digest),
              0);
      pieces.pairs(
          stage,
          () ->
              new ScanTask(
                  run, census.starts, tally.closest.copy(), vector, stopBelow, distribution),
          result -> {
            tally.add(result);
            return tally.closest.distance >= stopBelow;
          });
      boolean complete =
          tally.tasks == BlockPair.count(source.pieces()) || tally.closest.distance == 0;
      return new Verdict(
          n,
          composition.counts(source),
          census,
          tally,
          complete,
          composition.isUniform() ? violation(tally.closest) : composition.imbalance(source));
    }
  }

  private @Nullable String violation(Closest closest) {
    if (closest.distance >= claimed.orElse(1)) {
      return null;
    }
    String rows = "rows " + (closest.first + 1) + " and " + (closest.second + 1);
    return closest.distance == 0
        ? rows + " are equal"
        : rows
            + " differ in "
            + closest.distance
            + " places, fewer than d = "
            + claimed.orElseThrow();
  }

  /** The vector kernel takes about a nanosecond for each place of 1,000 pairs. */
  private double seconds(long rows, int n) {
    return (rows / (distribution ? 4e10 : 2e12) + 5e-9) * rows * n;
  }
}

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
import fpa.core.Runner;
import fpa.format.TextColumns;
import fpa.format.TextRows;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Checks that rows are λ-permutations, and measures their minimum distance exactly. */
public final class Verifier {
  /** Shorter work is finished even after a violation, so that the distance is known. */
  private static final double WORTH_STOPPING_SECONDS = 5;

  private final Runner runner;
  private final OptionalInt claimed;
  private final Kernel kernel;
  private final double worthStoppingSeconds;

  public Verifier(Runner runner) {
    this(runner, OptionalInt.empty(), Kernel.AUTO, WORTH_STOPPING_SECONDS);
  }

  Verifier(Runner runner, OptionalInt claimed, Kernel kernel, double worthStoppingSeconds) {
    this.runner = runner;
    this.claimed = claimed;
    this.kernel = kernel;
    this.worthStoppingSeconds = worthStoppingSeconds;
  }

  /** A verifier that also requires distance at least d, and may stop at the first violation. */
  public Verifier claiming(int d) {
    return new Verifier(runner, OptionalInt.of(d), kernel, worthStoppingSeconds);
  }

  public Verifier using(Kernel kernel) {
    return new Verifier(runner, claimed, kernel, worthStoppingSeconds);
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

  /** Verifies a text file with a row on each line. */
  public Verdict verify(Path file) {
    return verify(TextRows.open(file));
  }

  /** Verifies the columns of a text file. */
  public Verdict verifyColumns(Path file) {
    return verify(new TextColumns(TextRows.open(file)));
  }

  @Internal
  public Verdict verify(RowSource source) {
    int[] firstRow = source.firstRow();
    int n = firstRow.length;
    claimed.ifPresent(new Shape(n, 1)::requireDistance);
    Composition composition = new Composition(firstRow);
    Optional<String> imbalance = composition.imbalance().map(why -> "row 1 " + why);
    ScanTask.Tally tally = new ScanTask.Tally();
    try (Blocks<Piece> pieces =
        runner.keep(new PackJob(source, composition, n, seconds(source.estimatedRows(), n)))) {
      Census census = Census.of(source, pieces.summarize(Piece::summary));
      long rows = census.rows();
      if (census.different().isPresent()) {
        return new Verdict(
            n,
            composition.symbols(),
            rows,
            false,
            census.different().get(),
            imbalance.orElse(census.different().get()),
            tally,
            false);
      }
      double seconds = seconds(rows, n);
      boolean vector = kernel.wantsVector(seconds);
      int stopBelow = seconds > worthStoppingSeconds ? claimed.orElse(0) : 0;
      UUID run = new UUID(System.nanoTime(), ThreadLocalRandom.current().nextLong());
      pieces.pairs(
          "compare rows",
          () -> new ScanTask(run, census.starts(), tally.closest, vector, stopBelow),
          result -> {
            tally.add(result);
            return tally.closest.distance >= stopBelow;
          });
      boolean complete =
          tally.tasks == BlockPair.count(source.pieces()) || tally.closest.distance == 0;
      String problem = imbalance.orElse(violation(tally.closest));
      return new Verdict(
          n, composition.symbols(), rows, imbalance.isEmpty(), null, problem, tally, complete);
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
  private static double seconds(long rows, int n) {
    return (rows / 2e12 + 5e-9) * rows * n;
  }
}

package fpa.distance;

import fpa.array.ArrayRows;
import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.MatrixRows;
import fpa.array.RowBlock;
import fpa.array.RowSource;
import fpa.core.Blocks;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Kernel;
import fpa.core.Runner;
import fpa.distance.kernel.Closest;
import fpa.distance.pack.Census;
import fpa.distance.pack.LabelCounts;
import fpa.distance.pack.PackJob;
import fpa.distance.pack.Piece;
import fpa.format.ArrayReader;
import fpa.format.input.LocalFile;
import fpa.format.input.ReadOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that rows are λ-permutations, and measures their minimum distance exactly. */
public final class Verifier {
  /** Shorter work is finished even after a violation, so that the distance is known. */
  private static final double WORTH_STOPPING_SECONDS = 5;

  private final Runner runner;
  private OptionalInt claimed = OptionalInt.empty();
  private Kernel kernel = Kernel.AUTO;
  private Method method = Method.AUTO;
  private boolean distribution;
  private double worthStoppingSeconds = WORTH_STOPPING_SECONDS;
  private BiFunction<Integer, Integer, List<int[]>> named = (n, m) -> List.of();

  /** What is wrong with the counts that all rows share, or null. */
  private BiFunction<LabelCounts, RowSource, @Nullable String> counts =
      (shared, names) -> shared.isUniform() ? null : shared.imbalance(names);

  public Verifier(Runner runner) {
    this.runner = runner;
  }

  /** A verifier never changes once it is handed out. */
  private Verifier with(Consumer<Verifier> change) {
    Verifier copy = new Verifier(runner);
    copy.claimed = claimed;
    copy.kernel = kernel;
    copy.method = method;
    copy.distribution = distribution;
    copy.worthStoppingSeconds = worthStoppingSeconds;
    copy.named = named;
    copy.counts = counts;
    change.accept(copy);
    return copy;
  }

  /** A verifier that also requires distance at least d, and may stop at the first violation. */
  public Verifier claiming(int d) {
    return with(copy -> copy.claimed = OptionalInt.of(d));
  }

  /**
   * A verifier that requires these counts of the symbols in increasing order, or with none any one
   * composition.
   *
   * @hidden
   */
  @Internal
  public Verifier withCounts(int... wanted) {
    int[] kept = wanted.clone();
    return with(
        copy ->
            copy.counts = (shared, names) -> kept.length == 0 ? null : shared.departureFrom(kept));
  }

  /** A verifier that requires these counts of the symbols, taken in increasing order. */
  public Verifier requiring(Composition composition) {
    return withCounts(composition.counts());
  }

  public Verifier using(Kernel kernel) {
    return with(copy -> copy.kernel = kernel);
  }

  public Verifier by(Method method) {
    return with(copy -> copy.method = method);
  }

  /**
   * A verifier that also counts the pairs at each distance. It measures each, and is much slower.
   */
  public Verifier withDistribution() {
    return with(copy -> copy.distribution = true);
  }

  /**
   * A verifier that proves these symmetries, given for n and m, and refuses the input if one is
   * none.
   *
   * @hidden
   */
  @Internal
  public Verifier closedUnder(BiFunction<Integer, Integer, List<int[]>> symmetries) {
    return with(copy -> copy.named = symmetries);
  }

  /**
   * Whether this process has room to prove symmetries of so many rows.
   *
   * @hidden
   */
  @Internal
  public static boolean canProveSymmetries(long rows) {
    return RowOrbits.fit(rows);
  }

  Verifier stoppingAfter(double seconds) {
    return with(copy -> copy.worthStoppingSeconds = seconds);
  }

  public Verdict verify(int[][] rows) {
    return verify(new MatrixRows(rows));
  }

  /** Computes every row of an array, and measures them. They must have its composition. */
  public Verdict verify(FrequencyArray array) {
    return withCounts(array.composition().counts())
        .verify(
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

  /**
   * Verifies rows that the workers read.
   *
   * @hidden
   */
  @Internal
  public Verdict verify(RowSource source) {
    return verify(source, runner::keep);
  }

  /**
   * Verifies rows that {@code keep} has packed.
   *
   * @hidden
   */
  @Internal
  public Verdict verify(RowSource source, Function<PackJob, Blocks<Piece>> keep) {
    int n = source.length();
    claimed.ifPresent(Composition.equal(n, 1)::requireDistance);
    if (distribution && method != Method.AUTO && method != Method.PAIRS) {
      throw new InputException(
          "the distribution needs all pairs, so it does not go with another method");
    }
    Method wanted = distribution ? Method.PAIRS : method;
    LabelCounts composition = LabelCounts.usual(source.sample());
    List<int[]> given = named.apply(n, composition.symbols());
    // Until the rows are read, nothing is known of how few pairs will do.
    double expected =
        wanted == Method.PAIRS
            ? Measurement.seconds(source.estimatedRows(), n, distribution)
            : 1e-8 * source.estimatedRows() * n;
    Tally tally = new Tally();
    Census census;
    try (Blocks<Piece> pieces = keep.apply(new PackJob(source, composition, expected))) {
      census = new Census(source, pieces.summarize(piece -> piece.summary()));
      if (census.different() == null) {
        int m = composition.symbols();
        List<int[]> symmetries =
            given.isEmpty()
                ? source.symmetries().stream().filter(each -> each.length == n + m).toList()
                : given;
        measure(pieces, census, new RowBlock(n, m), tally, wanted, symmetries, !given.isEmpty());
      }
    }
    LabelCounts all = composition.widened(census.otherLabels());
    if (census.different() != null && claimed.isPresent() && all.symbols() <= Census.MAX_SYMBOLS) {
      // A missed distance is reported too, so the rows are packed again with any counts.
      try (Blocks<Piece> pieces = keep.apply(new PackJob(source, all, expected))) {
        measure(
            pieces,
            new Census(source, pieces.summarize(piece -> piece.summary())),
            new RowBlock(n, all.symbols()),
            tally,
            wanted == Method.SYMMETRY ? Method.AUTO : wanted,
            List.of(),
            false);
      }
    }
    String counted =
        census.different() != null ? census.different() : counts.apply(composition, source);
    String problems =
        Stream.of(counted, counted == null || claimed.isPresent() ? violation(tally.closest) : null)
            .filter(Objects::nonNull)
            .collect(Collectors.joining("; also, "));
    return new Verdict(
        n, composition.counts(source), census, tally, problems.isEmpty() ? null : problems);
  }

  private void measure(
      Blocks<Piece> pieces,
      Census census,
      RowBlock shape,
      Tally tally,
      Method wanted,
      List<int[]> symmetries,
      boolean given) {
    double seconds = Measurement.seconds(census.rows(), shape.n(), distribution);
    int stopBelow = seconds > worthStoppingSeconds && !distribution ? claimed.orElse(0) : 0;
    Measurement measurement =
        new Measurement(pieces, census, shape, tally, kernel.wantsVector(seconds), stopBelow);
    if (!measurement.shortcut(wanted, symmetries, given)) {
      runner.requireFeasible("comparing all pairs", seconds);
      measurement.allPairs(distribution);
    }
  }

  private @Nullable String violation(Closest closest) {
    if (closest.distance() >= claimed.orElse(1)) {
      return null;
    }
    String rows = "rows " + (closest.first() + 1) + " and " + (closest.second() + 1);
    return closest.distance() == 0
        ? rows + " are equal"
        : rows
            + " differ in "
            + closest.distance()
            + " places, fewer than d = "
            + claimed.orElseThrow();
  }
}

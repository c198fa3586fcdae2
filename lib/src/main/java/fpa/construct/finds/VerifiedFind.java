package fpa.construct.finds;

import fpa.array.RowSource;
import fpa.array.Shape;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.RefutedException;
import fpa.core.Runner;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import fpa.distance.orbit.OrbitProof;
import fpa.format.document.FindFile;
import fpa.format.write.Export;
import fpa.group.Find;
import fpa.group.FindRows;
import fpa.group.Permutations;
import fpa.group.WordPacking;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A find whose rows were measured, and are what it claims. */
@Internal
public final class VerifiedFind {
  private final Find find;
  private final Supplier<FindRows> rows;
  private final int distance;
  private final Optional<Verdict.Pair> closestPair;

  private VerifiedFind(
      Find find, Supplier<FindRows> rows, int distance, Optional<Verdict.Pair> closestPair) {
    this.find = find;
    this.rows = rows;
    this.distance = distance;
    this.closestPair = closestPair;
  }

  private VerifiedFind(FindRows rows, Verdict verdict) {
    this(rows.find(), () -> rows, verdict.distance().orElse(verdict.n()), verdict.closestPair());
  }

  /** Refutes a find unless it is what it claims. */
  public static VerifiedFind of(String name, Find find, Runner runner) {
    return OrbitProof.suits(find) ? byOrbits(name, find) : of(FindFile.rows(name, find), runner);
  }

  private static VerifiedFind byOrbits(String name, Find find) {
    try {
      return new VerifiedFind(
          find, () -> new FindRows(name, find), new OrbitProof(find).distance(), Optional.empty());
    } catch (RefutedException e) {
      throw new RefutedException(
          name + " is not the array that it claims to be: " + e.getMessage());
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
  }

  private static VerifiedFind of(FindRows rows, Runner runner) {
    Verdict verdict = new Verifier(runner).claiming(rows.find().d()).verify(rows);
    if (!verdict.valid()) {
      throw new RefutedException(
          rows.name()
              + " is not the array that it claims to be: "
              + verdict.problem().orElseThrow());
    }
    return new VerifiedFind(rows, verdict);
  }

  /**
   * Verifies what a search found. A wrong array is then this program's fault, and not the user's.
   */
  public static VerifiedFind ofSearch(Find find, Runner runner) {
    try {
      return of("the search's array", find, runner);
    } catch (RefutedException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  /** Verifies a user's array in any form. A find keeps its groups. */
  public static VerifiedFind read(RowSource source, Runner runner) {
    if (source instanceof FindRows stored) {
      return OrbitProof.suits(stored.find())
          ? byOrbits(stored.name(), stored.find())
          : of(stored, runner);
    }
    Verdict verdict = new Verifier(runner).verify(source);
    if (!verdict.valid()) {
      throw new RefutedException(
          source.name()
              + " is not a frequency permutation array: "
              + verdict.problem().orElseThrow());
    }
    InputException.inRange(
        "the number of rows in " + source.name(), verdict.rows(), 1, Find.MAX_LISTED_ROWS);
    WordPacking words = new WordPacking(new Shape(verdict.n(), verdict.lambda().orElseThrow()));
    Export export = Export.survey(source, runner);
    LongStream.Builder packed = LongStream.builder();
    IntStream.range(0, source.pieces())
        .forEach(
            piece ->
                export.forEachRow(
                    piece, row -> Arrays.stream(words.packAll(List.of(row))).forEach(packed)));
    int distance = verdict.distance().orElse(verdict.n());
    return new VerifiedFind(
        new FindRows(
            source.name(), Find.of(words.shape(), distance, packed.build().toArray(), List.of())),
        verdict);
  }

  public Find find() {
    return find;
  }

  /** The measured distance, which may exceed the claimed one. */
  public int distance() {
    return distance;
  }

  /** Empty if the rows were not listed. */
  public Optional<Verdict.Pair> closestPair() {
    return closestPair;
  }

  public Export export() {
    return new Export(rows.get(), find().rows(), Permutations.identity(find().shape().symbols()));
  }
}

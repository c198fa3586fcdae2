package fpa.distance;

import fpa.array.Composition;
import fpa.core.Internal;
import fpa.core.KernelUse;
import fpa.distance.kernel.Closest;
import fpa.distance.pack.Census;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What the verifier found. */
public final class Verdict {
  /** Two rows, numbered from 1 with first &lt; second, and their distance. */
  public record Pair(long first, long second, int distance) {}

  private final int n;
  private final Map<String, Integer> composition;
  private final Census census;
  private final Tally tally;

  private final @Nullable String problem;

  Verdict(
      int n,
      Map<String, Integer> composition,
      Census census,
      Tally tally,
      @Nullable String problem) {
    this.n = n;
    this.composition = composition;
    this.census = census;
    this.tally = tally;

    this.problem = problem;
  }

  /**
   * Whether the rows are distinct λ-permutations, or have the counts that were required, at the
   * claimed distance if one was claimed.
   */
  public boolean valid() {
    return problem == null;
  }

  /** Why the array is not valid. */
  public Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  public int n() {
    return n;
  }

  /** The number of different symbols in the whole array. */
  public int symbols() {
    return composition.size() + census.otherLabels().length;
  }

  public long rows() {
    return census.rows();
  }

  /** How often each symbol occurs in a row, if that is the same for all rows. */
  public Optional<Map<String, Integer>> composition() {
    return census.different() == null ? Optional.of(composition) : Optional.empty();
  }

  /** The same counts, for the symbols in increasing order. */
  public Optional<Composition> counts() {
    return composition()
        .map(
            named -> Composition.of(named.values().stream().mapToInt(Integer::intValue).toArray()));
  }

  /** λ, if every row is a λ-permutation of the same symbols. */
  public OptionalInt lambda() {
    return census.different() == null && new HashSet<>(composition.values()).size() == 1
        ? OptionalInt.of(n / symbols())
        : OptionalInt.empty();
  }

  /**
   * The exact minimum distance. It is absent for one row, for rows of mixed composition with no
   * claimed distance, and when the run stopped at a violation.
   */
  public OptionalInt distance() {
    return tally.complete && rows() > 1
        ? OptionalInt.of(tally.closest.distance())
        : OptionalInt.empty();
  }

  /** The first pair at the minimum distance, or the violation at which the run stopped. */
  public Optional<Pair> closestPair() {
    Closest closest = tally.closest;
    return closest.distance() > n
        ? Optional.empty()
        : Optional.of(new Pair(closest.first() + 1, closest.second() + 1, closest.distance()));
  }

  /** The number of pairs at each distance that occurs, if the verifier was asked to count them. */
  public Map<Integer, Long> distribution() {
    return Collections.unmodifiableMap(tally.distribution);
  }

  /** The method that found the closest pair. */
  public Method method() {
    return tally.method;
  }

  /**
   * The kernel that the workers ran.
   *
   * @hidden
   */
  @Internal
  public KernelUse kernel() {
    return tally.kernel;
  }

  /**
   * The first row whose composition is not the usual one, and how.
   *
   * @hidden
   */
  @Internal
  public Optional<String> departure() {
    return Optional.ofNullable(census.different());
  }

  /**
   * The first few lines among the rows that were passed over.
   *
   * @hidden
   */
  @Internal
  public List<Long> skipped() {
    return Collections.unmodifiableList(census.skipped());
  }

  /** Such as "valid: 44 rows of length 12 at distance 6". */
  @Override
  public String toString() {
    return (problem == null ? "valid" : "not valid (" + problem + ")")
        + ": "
        + rows()
        + (rows() == 1 ? " row" : " rows")
        + " of length "
        + n
        + (distance().isPresent() ? " at distance " + distance().getAsInt() : "");
  }
}

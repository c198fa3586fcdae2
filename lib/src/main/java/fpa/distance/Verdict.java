package fpa.distance;

import fpa.core.Internal;
import fpa.core.Kernel;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What the verifier found. */
public final class Verdict {
  /** Two rows, numbered from 1 with first &lt; second, and their distance. */
  public record Pair(long first, long second, int distance) {}

  private final int n;
  private final int symbols;
  private final long rows;
  private final boolean balanced;
  private final @Nullable String departure;
  private final @Nullable String problem;
  private final ScanTask.Tally tally;
  private final boolean complete;

  Verdict(
      int n,
      int symbols,
      long rows,
      boolean balanced,
      @Nullable String departure,
      @Nullable String problem,
      ScanTask.Tally tally,
      boolean complete) {
    this.n = n;
    this.symbols = symbols;
    this.rows = rows;
    this.balanced = balanced;
    this.departure = departure;
    this.problem = problem;
    this.tally = tally;
    this.complete = complete;
  }

  /** Whether the rows are distinct λ-permutations, at the claimed distance if one was claimed. */
  public boolean valid() {
    return problem == null;
  }

  /** Why the array is not valid. */
  public Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  /** The first row whose composition is not that of row 1, and how. */
  @Internal
  public Optional<String> departure() {
    return Optional.ofNullable(departure);
  }

  public int n() {
    return n;
  }

  /** The number of symbols in the first row. */
  public int symbols() {
    return symbols;
  }

  public long rows() {
    return rows;
  }

  /** λ, if every row is a λ-permutation of the same symbols. */
  public OptionalInt lambda() {
    return balanced ? OptionalInt.of(n / symbols) : OptionalInt.empty();
  }

  /**
   * The exact minimum distance. It is absent for one row, for rows of mixed composition, and when
   * the run stopped at a violation.
   */
  public OptionalInt distance() {
    return complete && rows > 1 ? OptionalInt.of(tally.closest.distance) : OptionalInt.empty();
  }

  /** The first pair at the minimum distance, or the violation at which the run stopped. */
  public Optional<Pair> closestPair() {
    Closest closest = tally.closest;
    return closest.distance > n
        ? Optional.empty()
        : Optional.of(new Pair(closest.first + 1, closest.second + 1, closest.distance));
  }

  /** The kernel that the workers ran: {@code VECTOR} or {@code SCALAR}. */
  public Kernel kernel() {
    return tally.usedVector ? Kernel.VECTOR : Kernel.SCALAR;
  }

  /** Whether a worker wanted the vector kernel and could not load it. */
  public boolean fellBack() {
    return tally.fellBack;
  }
}

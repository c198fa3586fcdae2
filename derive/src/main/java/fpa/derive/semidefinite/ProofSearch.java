package fpa.derive.semidefinite;

import fpa.array.Composition;
import fpa.bound.recursion.Basis;
import fpa.bound.recursion.ExactResults;
import fpa.bound.recursion.Johnson;
import fpa.bound.semidefinite.Claim;
import fpa.bound.semidefinite.Proof;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves the semidefinite programs of the even compositions. A task is one distance of one. */
@Internal
public final class ProofSearch implements Job<String> {

  private record Task(Composition counts, int d) implements Serializable {}

  /** The longest first, so that the last tasks are short. */
  private final List<Task> list = new ArrayList<>();

  /**
   * The distances of a composition share its matrices, so each process keeps the last that it
   * built.
   */
  private transient @Nullable Prover latest;

  private ProofSearch(int longest) {
    for (int n = Math.min(longest, Johnson.MAX_LENGTH); n >= 6; n--) {
      for (int m = 2; m <= n; m++) {
        Composition counts = Composition.even(n, m);
        if (Claim.hasProgram(counts)) {
          IntStream.rangeClosed(3, counts.diameter())
              .filter(d -> Composition.reachedDistance(counts.each().size(), d) == d)
              .forEach(d -> list.add(new Task(counts, d)));
        }
      }
    }
  }

  /** The proofs up to a length that some shape's bound then rests on. */
  public static List<String> all(int longest, Runner runner) {
    List<String> lines = new ArrayList<>();
    runner.run(new ProofSearch(longest), found -> found.lines().forEach(lines::add));
    Johnson johnson =
        Johnson.stored(
            ExactResults.STORED,
            lines.stream().map(line -> Proof.claimOf(line).toString()).toList());
    Set<String> used = new HashSet<>();
    for (int n = 4; n <= Johnson.MAX_LENGTH; n++) {
      for (int m = 2; m <= n; m++) {
        // Longer rows start from the even compositions of the last length.
        for (int d = 3; d <= n && (n % m == 0 || n == Johnson.MAX_LENGTH); d++) {
          johnson.bound(Composition.even(n, m), d).leaves().stream()
              .filter(step -> step.basis() == Basis.SEMIDEFINITE)
              .forEach(step -> used.add(step.counts() + ";" + step.value()));
        }
      }
    }
    return lines.stream()
        .filter(
            line -> used.contains(Proof.claimOf(line).counts() + ";" + Proof.claimOf(line).bound()))
        .toList();
  }

  @Override
  public String name() {
    return "solve semidefinite programs";
  }

  @Override
  public long tasks() {
    return list.size();
  }

  @Override
  public double seconds() {
    return list.stream().mapToDouble(task -> Math.pow(task.counts().length() / 20.0, 6)).sum();
  }

  @Override
  public long resultBytes() {
    return 1 << 20;
  }

  @Override
  public String run(long task) {
    Task asked = list.get((int) task);
    BigInteger limit =
        Johnson.stored(ExactResults.STORED, List.of()).bound(asked.counts(), asked.d()).value();
    return prover(asked.counts()).below(asked.d(), limit).map(proof -> proof + "\n").orElse("");
  }

  private synchronized Prover prover(Composition counts) {
    if (latest == null || !latest.counts().equals(counts)) {
      latest = new Prover(counts);
    }
    return latest;
  }
}

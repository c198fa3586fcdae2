package fpa.derive.semidefinite;

import fpa.array.Composition;
import fpa.bound.recursion.Basis;
import fpa.bound.recursion.ExactResults;
import fpa.bound.recursion.Johnson;
import fpa.bound.semidefinite.Claim;
import fpa.bound.semidefinite.Proof;
import fpa.construct.Catalogue;
import fpa.construct.Planner;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Lazy;
import fpa.core.Runner;
import fpa.derive.linear.Certified;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the semidefinite programs of the even compositions and the {@link Certified} ones. A task
 * is one distance of one.
 */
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

  private final Lazy<Johnson> linear =
      new Lazy<>(() -> Johnson.stored(ExactResults.STORED, List.of()));

  private ProofSearch(int longest) {
    int last = Math.min(longest, Johnson.MAX_LENGTH);
    Planner planner = Planner.upTo(last, Catalogue.STORED);
    Stream.concat(
            IntStream.rangeClosed(6, last)
                .boxed()
                .flatMap(n -> IntStream.rangeClosed(2, n).mapToObj(m -> Composition.even(n, m))),
            Certified.compositions(last).stream())
        .distinct()
        .filter(counts -> counts.n() >= 6 && Claim.hasProgram(counts))
        .sorted(Comparator.comparingInt(counts -> -counts.n()))
        .forEach(
            counts ->
                IntStream.rangeClosed(3, counts.diameter())
                    .filter(
                        d ->
                            counts.reachedDistance(d) == d
                                && planner
                                        .get(counts, d)
                                        .size()
                                        .compareTo(linear.get().bound(counts, d).value())
                                    < 0)
                    .forEach(d -> list.add(new Task(counts, d))));
  }

  /** The proofs up to a length that some bound then rests on. */
  public static List<String> all(int longest, Runner runner) {
    List<String> lines = new ArrayList<>();
    runner.run(new ProofSearch(longest), found -> found.lines().forEach(lines::add));
    return used(lines);
  }

  private static List<String> used(List<String> lines) {
    Johnson johnson =
        Johnson.stored(
            ExactResults.STORED,
            lines.stream().map(line -> Proof.claimOf(line).toString()).toList());
    Set<String> used = new HashSet<>();
    // Longer rows start from the even compositions of the last length.
    Stream.concat(
            Certified.compositions(Johnson.MAX_LENGTH).stream(),
            IntStream.rangeClosed(2, Johnson.MAX_LENGTH)
                .mapToObj(m -> Composition.even(Johnson.MAX_LENGTH, m)))
        .flatMap(
            counts -> IntStream.rangeClosed(3, counts.n()).mapToObj(d -> johnson.bound(counts, d)))
        .flatMap(step -> step.leaves().stream())
        .filter(step -> step.basis() == Basis.SEMIDEFINITE)
        .forEach(step -> used.add(step.counts() + ";" + step.value()));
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
    return list.stream().mapToDouble(task -> Math.pow(task.counts().n() / 20.0, 6)).sum();
  }

  @Override
  public long resultBytes() {
    return 1 << 20;
  }

  @Override
  public String run(long task) {
    Task asked = list.get((int) task);
    BigInteger limit = linear.get().bound(asked.counts(), asked.d()).value();
    return prover(asked.counts()).below(asked.d(), limit).map(proof -> proof + "\n").orElse("");
  }

  private synchronized Prover prover(Composition counts) {
    if (latest == null || !latest.counts().equals(counts)) {
      latest = new Prover(counts);
    }
    return latest;
  }
}

package fpa.bound.recursion;

import fpa.array.Composition;
import fpa.bound.semidefinite.Claim;
import fpa.bound.semidefinite.Proof;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Solves the semidefinite programs of the even compositions. A task takes all distances of one,
 * since they share its matrices.
 */
@Internal
public final class ProofSearch implements Job<String> {
  /**
   * By the number of symbols, the longest composition with unequal counts, which has less symmetry.
   */
  private static final List<Integer> LONGEST_UNEQUAL = List.of(0, 0, 25, 23, 14, 9);

  private final int longest;

  private ProofSearch(int longest) {
    this.longest = Math.min(longest, Johnson.MAX_LENGTH);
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

  /** The longest first, so that the last tasks are short. */
  private List<Composition> compositions() {
    List<Composition> all = new ArrayList<>();
    for (int n = longest; n >= 6; n--) {
      for (int m = 2; m < LONGEST_UNEQUAL.size(); m++) {
        Composition counts = Composition.even(n, m);
        if (Claim.hasProgram(counts) && (n % m == 0 || n <= LONGEST_UNEQUAL.get(m))) {
          all.add(counts);
        }
      }
    }
    return all;
  }

  @Override
  public String name() {
    return "solve semidefinite programs";
  }

  @Override
  public long tasks() {
    return compositions().size();
  }

  @Override
  public double seconds() {
    return longest < 14 ? 2 : 10.0 * tasks();
  }

  @Override
  public long resultBytes() {
    return 1 << 20;
  }

  @Override
  public String run(long task) {
    Composition counts = compositions().get((int) task);
    Johnson without = Johnson.stored(ExactResults.STORED, List.of());
    SortedMap<Integer, BigInteger> limits = new TreeMap<>();
    for (int d = 3; d <= counts.diameter(); d++) {
      int reached = Composition.reachedDistance(counts.each().size(), d);
      limits.put(reached, without.bound(counts, reached).value());
    }
    return Proof.search(counts, limits).stream()
        .map(proof -> proof + "\n")
        .collect(Collectors.joining());
  }
}

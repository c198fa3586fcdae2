package fpa.bound.semidefinite;

import fpa.core.Internal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Vectors for the blocks of a program. Let F_i be the sum of yᵀAy over them, for the matrices A of
 * variable i. Then Σ u_i F_i ≥ 0 for a code. If F_i ≤ −t·pairs_i for t &gt; 0 and every allowed i
 * but the first, the code thus has at most 1 + F_0/t rows.
 */
@Internal
public record Dual(List<Dual.Vector> vectors) {
  public record Vector(int block, List<BigDecimal> entries) {}

  /** The bound that the vectors prove, in exact arithmetic, if any. */
  public Optional<BigInteger> bound(Program program, int d) {
    if (!vectors.stream().allMatch(y -> fits(program, y))) {
      return Optional.empty();
    }
    int[] allowed = program.allowed(d);
    BigInteger[] sums = sums(program, allowed);
    BigInteger bound = BigInteger.ONE;
    for (int i = 1; i < allowed.length; i++) {
      BigInteger pairs = program.variables().get(allowed[i]).pairs();
      if (sums[i].signum() >= (pairs.signum() > 0 ? 0 : 1)) {
        return Optional.empty();
      }
      if (pairs.signum() > 0) {
        bound = bound.max(sums[0].multiply(pairs).divide(sums[i].negate()).add(BigInteger.ONE));
      }
    }
    return Optional.of(bound);
  }

  private static boolean fits(Program program, Vector y) {
    return y.block() < program.blocks().size()
        && y.entries().size() == program.blocks().get(y.block()).order();
  }

  /** The F_i, times one power of ten. */
  private BigInteger[] sums(Program program, int[] allowed) {
    int scale =
        vectors.stream()
            .flatMap(y -> y.entries().stream())
            .mapToInt(BigDecimal::scale)
            .max()
            .orElse(0);
    Map<List<Integer>, BigInteger> weights = new HashMap<>();
    for (Vector y : vectors) {
      List<BigInteger> whole =
          y.entries().stream()
              .map(e -> e.setScale(scale, RoundingMode.UNNECESSARY).unscaledValue())
              .toList();
      for (int s = 0; s < whole.size(); s++) {
        for (int t = 0; t < whole.size(); t++) {
          weights.merge(
              List.of(y.block(), Program.at(s, t)),
              whole.get(s).multiply(whole.get(t)),
              BigInteger::add);
        }
      }
    }
    BigInteger[] sums = new BigInteger[allowed.length];
    Arrays.fill(sums, BigInteger.ZERO);
    weights.forEach(
        (place, weight) -> {
          BigInteger[] entry = program.blocks().get(place.get(0)).entries()[place.get(1)];
          Arrays.setAll(sums, i -> sums[i].add(weight.multiply(entry[allowed[i]])));
        });
    return sums;
  }
}

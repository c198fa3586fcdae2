package fpa.derive.code;

import fpa.code.DistanceProofs;
import fpa.code.Echelon;
import fpa.code.LinearCode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Draws codes of one family, and offers those that it can prove to beat the best. */
record FamilySearch(TwistedFamily family, BestCodes best, Random random) {
  /** Of all pairs of constacyclic codes, Construction X takes those this close in dimension. */
  private static final int MAX_TAIL_DIMENSION = 6;

  private static final int MOST_CONSTACYCLIC = 300;

  /** Less than a recipe may spend, so that it proves the same, and all proofs fit in a test. */
  private static final double BUDGET = LinearCode.PROOF_BUDGET / 8;

  /** Constacyclic codes are few, and many others are cut from them. */
  private static final double BUDGET_FOR_CONSTACYCLIC = LinearCode.PROOF_BUDGET * 0.9;

  void run(int trials) {
    if (family.blocks() == 1 && family.border() == 0) {
      constacyclic(Math.min(trials, MOST_CONSTACYCLIC));
    } else {
      quasiTwisted(trials);
    }
  }

  private void constacyclic(int trials) {
    Map<BitSet, Optional<NamedCode>> tried = new LinkedHashMap<>();
    for (int trial = 0; trial < trials; trial++) {
      BitSet chosen = family.chooseFactors(random);
      if (family.dimension(chosen) > 0 && !tried.containsKey(chosen)) {
        List<int[]> rows = List.of(family.row(chosen, 0, random));
        // A code just short of the best can still serve in Construction X.
        tried.put(chosen, prove(family.span(rows), rows, false, 0, BUDGET_FOR_CONSTACYCLIC));
      }
    }
    tried.values().removeIf(Optional::isEmpty);
    tried.forEach(
        (few, outer) ->
            tried.forEach(
                (more, subcode) -> {
                  int missing = family.dimension(few) - family.dimension(more);
                  if (missing > 0
                      && missing <= MAX_TAIL_DIMENSION
                      && few.stream().allMatch(more::get)) {
                    best.offerPair(outer.orElseThrow(), subcode.orElseThrow());
                  }
                }));
  }

  private void quasiTwisted(int trials) {
    int n = family.length();
    int[] tries = new int[n + 1];
    for (int trial = 0; trial < trials; trial++) {
      BitSet first = family.chooseFactors(random);
      // One row spans at most a block's dimension, and its dual the rest.
      Optional<BitSet> second =
          family.blocks() > 2 && random.nextInt(3) == 0
              ? Optional.of(family.chooseFactors(random)).filter(each -> family.dimension(each) > 0)
              : Optional.empty();
      int k = family.dimension(first) + second.map(family::dimension).orElse(0);
      double codes =
          Math.pow(family.field().order(), k * (family.blocks() - 1.0) + 2 * family.border());
      if (family.dimension(first) == 0
          || ++tries[k] > Math.min(trials / 3.0, codes)
          || !(isProvable(k) || isProvable(n - k))) {
        continue;
      }
      List<int[]> rows = new ArrayList<>(List.of(family.row(first, 0, random)));
      second.ifPresent(chosen -> rows.add(family.row(chosen, 1, random)));
      if (family.border() > 0 && random.nextBoolean()) {
        rows.add(family.constantRow(random));
      }
      Echelon code = family.span(rows);
      if (isProvable(code.rank())) {
        prove(code, rows, false, 1, BUDGET);
      }
      if (isProvable(n - code.rank())) {
        prove(code.dualBasis(), rows, true, 1, BUDGET);
      }
    }
  }

  /** Whether a code that beats the best might be proved to. */
  private boolean isProvable(int k) {
    int n = family.length();
    return k > 0
        && DistanceProofs.leastCost(family.field().order(), n, k, best.distance(n, k) + 1) < BUDGET;
  }

  /** Offers the code, if its distance is at least so much above the best. */
  private Optional<NamedCode> prove(
      Echelon code, List<int[]> rows, boolean dual, int gain, double budget) {
    int wanted = best.distance(code.length(), code.rank()) + gain;
    Optional<NamedCode> named =
        DistanceProofs.reaching(code, family.block(), wanted, budget)
            .map(proved -> new NamedCode(proved, family.recipe(rows, dual)));
    named.ifPresent(best::offer);
    return named;
  }
}

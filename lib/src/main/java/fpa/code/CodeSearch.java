package fpa.code;

import fpa.core.Counting;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import fpa.field.Field;
import fpa.field.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded search for constacyclic and quasi-twisted codes with one generator, and for their duals.
 * Each field is a task, so that what one length finds sets the mark for the next.
 */
@Internal
public record CodeSearch(int maxLength, int trials) implements Job<String> {
  public static final int USUAL_TRIALS = 1000;

  /**
   * For each field, the longest codes whose distances can mostly be proved. The dearest come first.
   */
  private static final int[][] FIELDS = {
    {4, 66}, {3, 66}, {5, 56}, {2, 72}, {9, 40}, {8, 42}, {7, 44}
  };

  /** Less than a recipe may spend, so that it proves the same, and all proofs fit in a test. */
  private static final double PROOF_BUDGET = 1.5e7;

  public List<StoredCode> find(Runner runner) {
    List<StoredCode> codes = new ArrayList<>();
    runner.run(this, lines -> lines.lines().map(StoredCode::parse).forEach(codes::add));
    codes.sort(Comparator.comparingInt(StoredCode::q));
    return codes;
  }

  @Override
  public String name() {
    return "search for linear codes";
  }

  @Override
  public long tasks() {
    return FIELDS.length;
  }

  @Override
  public double seconds() {
    return 1e-4 * trials * Math.pow(Math.min(maxLength, FIELDS[0][1]), 2);
  }

  @Override
  public String run(long task) {
    Field field = Field.of(FIELDS[(int) task][0]);
    int longest = Math.min(maxLength, FIELDS[(int) task][1]);
    BestCodes best = new BestCodes(field, longest);
    Random random = new Random(field.order());
    // Long blocks give the best codes, and so spare the proofs of many weaker ones.
    for (int blocks = 1; blocks <= longest / 2; blocks++) {
      for (int block = longest / blocks; block >= 2; block--) {
        // Twists that differ by a block-th power give equivalent codes.
        for (int power : Counting.divisors(Counting.gcd(block, field.order() - 1))) {
          int twist =
              power == Counting.gcd(block, field.order() - 1)
                  ? 1
                  : field.power(field.generator(), power);
          new Family(field, block, blocks, twist, best, random).search(trials);
        }
        best.close();
      }
    }
    return best.front().stream().map(code -> code.line() + "\n").collect(Collectors.joining());
  }

  /** The codes of so many blocks that one row generates. */
  private record Family(
      Field field, int block, int blocks, int twist, BestCodes best, Random random) {
    /** Of all pairs of constacyclic codes, Construction X takes those this close in dimension. */
    private static final int MAX_TAIL_DIMENSION = 6;

    private static final int MOST_CONSTACYCLIC = 300;

    void search(int trials) {
      List<Polynomial> factors = TwistedFactors.of(field, block, twist);
      Map<BitSet, NamedCode> constacyclic = new LinkedHashMap<>();
      Set<Polynomial> tried = new HashSet<>();
      int[] tries = new int[block + 1];
      for (int trial = 0;
          trial < (blocks == 1 ? Math.min(trials, MOST_CONSTACYCLIC) : trials);
          trial++) {
        BitSet chosen = new BitSet();
        // With several blocks, the best codes have most of a block's dimension.
        double share = random.nextDouble() * (blocks == 1 ? 1 : random.nextDouble());
        IntStream.range(0, factors.size())
            .filter(i -> random.nextDouble() < share)
            .forEach(chosen::set);
        Polynomial generator =
            chosen.stream()
                .mapToObj(factors::get)
                .reduce(Polynomial.of(field, 1), Polynomial::times);
        int k = block - generator.degree();
        if (k == 0
            || (blocks == 1
                ? !tried.add(generator)
                : ++tries[k] > Math.min(trials / 3.0, Math.pow(field.order(), k * (blocks - 1)))
                    || !(isProvable(block * blocks, k)
                        || isProvable(block * blocks, block * blocks - k)))) {
          continue;
        }
        int[] row = row(generator, k);
        Echelon code = Echelon.of(field, CodeFamilies.shifts(field, block, twist, row, k));
        if (blocks == 1) {
          // A code just short of the best can still serve in Construction X.
          prove(code, row, false, 0).ifPresent(named -> constacyclic.put(chosen, named));
        } else {
          prove(code, row, false, 1);
          if (isProvable(code.length(), code.length() - k)) {
            prove(Echelon.of(field, code.dual()), row, true, 1);
          }
        }
      }
      constacyclic.forEach(
          (few, outer) ->
              constacyclic.forEach(
                  (more, subcode) -> {
                    int missing = outer.code().dimension() - subcode.code().dimension();
                    if (missing > 0
                        && missing <= MAX_TAIL_DIMENSION
                        && few.stream().allMatch(more::get)) {
                      best.offerPair(outer, subcode);
                    }
                  }));
    }

    /**
     * Whether a code that beats the best might be proved to, judged by the last step of either
     * proof.
     */
    private boolean isProvable(int n, int k) {
      int wanted = best.distance(n, k) + 1;
      int entries = Math.min(k, (wanted * k - 1) / n);
      return Math.min(
              PackedVectors.monicCombinations(field.order(), k, entries),
              PackedVectors.monicCombinations(field.order(), n, wanted / 2))
          < PROOF_BUDGET;
    }

    /** The generator, and then a random multiple of it in each other block. */
    private int[] row(Polynomial generator, int k) {
      int[] row = new int[block * blocks];
      for (int at = 0; at < row.length; at += block) {
        int[] entries =
            (at == 0
                    ? generator
                    : generator.times(
                        Polynomial.of(
                            field,
                            IntStream.range(0, k)
                                .map(i -> random.nextInt(field.order()))
                                .toArray())))
                .coefficients();
        System.arraycopy(entries, 0, row, at, entries.length);
      }
      return row;
    }

    /** Offers the code, if its distance is at least so much above the best. */
    private Optional<NamedCode> prove(Echelon code, int[] row, boolean dual, int gain) {
      int wanted = best.distance(code.length(), code.rank()) + gain;
      List<DistanceProof> proofs = List.of(new InformationSets(code), new SyndromeCollisions(code));
      if (proofs.stream().allMatch(proof -> proof.costOf(wanted) > PROOF_BUDGET)) {
        return Optional.empty();
      }
      int distance = DistanceProof.distance(proofs, wanted, PROOF_BUDGET);
      if (distance < wanted) {
        return Optional.empty();
      }
      NamedCode named =
          new NamedCode(
              new ProvedCode(code, distance),
              (dual ? "dualtwisted" : "twisted")
                  + "(q="
                  + field.order()
                  + ",block="
                  + block
                  + (twist == 1 ? "" : ",twist=" + twist)
                  + ",generator=["
                  + Arrays.toString(row).replace(" ", "")
                  + "])");
      best.offer(named);
      return Optional.of(named);
    }
  }
}

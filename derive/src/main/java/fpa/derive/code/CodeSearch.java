package fpa.derive.code;

import fpa.code.StoredCode;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import fpa.field.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * A seeded search for constacyclic and quasi-twisted codes, and for their duals. Each field is a
 * task, so that what one length finds sets the mark for the next.
 */
@Internal
public record CodeSearch(int maxLength, int trials) implements Job<String> {
  public static final int USUAL_TRIALS = 1000;

  /**
   * For each field, the longest codes whose distances can mostly be proved. The dearest come first.
   */
  private static final int[][] FIELDS = {
    {4, 66}, {3, 74}, {5, 62}, {2, 74}, {9, 41}, {8, 42}, {7, 50}
  };

  /** A border of up to so many places is tried on few and long blocks. */
  private static final int MAX_BORDER = 2;

  private static final int LEAST_BORDERED_BLOCK = 7;
  private static final int MOST_BORDERED_BLOCKS = 3;

  public List<StoredCode> find(Runner runner) {
    List<StoredCode> codes = new ArrayList<>();
    runner.run(this, lines -> lines.lines().map(StoredCode::parse).forEach(codes::add));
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
        for (TwistedFamily family : TwistedFamily.of(field, block, blocks)) {
          new FamilySearch(family, best, random).run(trials);
          if (family.twist() == 1
              && block >= LEAST_BORDERED_BLOCK
              && blocks <= MOST_BORDERED_BLOCKS) {
            for (int border = 1;
                border <= Math.min(MAX_BORDER, longest - family.length());
                border++) {
              new FamilySearch(family.bordered(border), best, random).run(trials);
            }
          }
        }
        best.close();
      }
    }
    return best.front().stream().map(code -> code.line() + "\n").collect(Collectors.joining());
  }
}

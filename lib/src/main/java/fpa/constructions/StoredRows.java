package fpa.constructions;

import fpa.array.FrequencyArray;
import fpa.array.RowBlock;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.array.UserMatrix;
import fpa.core.InputException;
import fpa.core.Runner;
import fpa.design.SteinerSystem;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Rows held in memory, whose distance was measured or follows from a checked design. */
final class StoredRows extends FrequencyArray {
  private final RowBlock rows;

  private StoredRows(Shape shape, int[][] rows, int distance) {
    super(shape, BigInteger.valueOf(rows.length), distance);
    this.rows = new RowBlock(shape.n(), shape.symbols());
    Arrays.stream(rows).forEach(this.rows::add);
    this.rows.trim();
  }

  /** A user's array, after the verifier has passed it. */
  static StoredRows measured(UserMatrix table, Runner runner) {
    return measured(table, 1, runner);
  }

  static StoredRows measured(UserMatrix table, int claimed, Runner runner) {
    Verdict verdict = new Verifier(runner).claiming(claimed).verify(table.rows());
    if (!verdict.valid()) {
      throw table.isNot(
          "a frequency permutation array" + (claimed > 1 ? " of distance " + claimed : ""),
          verdict.problem().orElseThrow());
    }
    return new StoredRows(
        new Shape(verdict.n(), verdict.lambda().orElseThrow()),
        table.relabelled().rows(),
        verdict.distance().orElse(verdict.n()));
  }

  /** The blocks as balanced binary words. Two share fewer than t points (Example 5.4). */
  static StoredRows of(SteinerSystem system) {
    int k = system.blocks()[0].length;
    if (system.points() != 2 * k) {
      throw new InputException(
          "blocks of "
              + k
              + " points among "
              + system.points()
              + " are not balanced: a block must hold half the points");
    }
    int[][] rows = new int[system.blocks().length][2 * k];
    for (int i = 0; i < rows.length; i++) {
      for (int point : system.blocks()[i]) {
        rows[i][point] = 1;
      }
    }
    return new StoredRows(new Shape(2 * k, k), rows, 2 * (k - system.t() + 1));
  }

  /** The distinct cyclic shifts of some base rows, whose last places stay fixed (Example 5.4). */
  static StoredRows developed(UserMatrix base, int fixed, Runner runner) {
    int n = base.width();
    int cycle = n - InputException.inRange("fixed", fixed, 0, n - 1);
    if ((long) base.height() * cycle * n > UserMatrix.MAX_ENTRIES) {
      throw new InputException(
          "the development is past the limit of " + UserMatrix.MAX_ENTRIES + " entries");
    }
    List<int[]> rows = new ArrayList<>();
    for (int[] first : base.rows()) {
      int[] row = first;
      do {
        rows.add(row);
        int[] previous = row;
        row =
            IntStream.range(0, n)
                .map(place -> previous[place < cycle ? (place + cycle - 1) % cycle : place])
                .toArray();
      } while (!Arrays.equals(row, first));
    }
    return measured(
        new UserMatrix("the development of " + base.name(), rows.toArray(int[][]::new)), runner);
  }

  @Override
  public RowReader reader() {
    return (index, row) -> Arrays.setAll(row, place -> rows.symbol((int) index, place));
  }
}

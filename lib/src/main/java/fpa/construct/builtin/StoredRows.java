package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.D;
import static fpa.construct.builtin.Parameters.MATRIX;

import fpa.array.FrequencyArray;
import fpa.array.RowBlock;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.array.UserMatrix;
import fpa.construct.signature.Argument;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows held in memory, whose distance was measured or follows from a checked design. */
@Internal
public final class StoredRows extends FrequencyArray {
  private static final Parameter<Argument> TABLE =
      new Parameter<>("", MATRIX.placeholder(), passed -> passed);

  static final Construction MEASURED =
      Construction.array("array")
          .form(TABLE, D)
          .summary(
              "Your own array, measured first. The optional d is a claim to check. A TABLE also"
                  + " stands for an array by itself.")
          .example("array([[0,0,1,1],[0,1,0,1]],d=2)")
          .builds(
              given -> {
                Argument table = given.get(TABLE);
                int claimed = given.get(D, 1);
                return FoundRows.ofFile(table, claimed)
                    .orElseGet(
                        () ->
                            measured(
                                MATRIX.reader().apply(table), claimed, given.context().runner()));
              });

  private final RowBlock rows;

  StoredRows(Shape shape, int[][] rows, int distance) {
    super(shape, BigInteger.valueOf(rows.length), distance);
    this.rows = new RowBlock(shape.n(), shape.symbols());
    Arrays.stream(rows).forEach(this.rows::add);
    this.rows.trim();
  }

  /** A user's array, after the verifier has passed it. */
  public static StoredRows measured(UserMatrix table, Runner runner) {
    return measured(table, 1, runner);
  }

  public static StoredRows measured(UserMatrix table, int claimed, Runner runner) {
    Verdict verdict = new Verifier(runner).claiming(claimed).verify(table.words());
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

  @Override
  public RowReader reader() {
    return (index, row) -> Arrays.setAll(row, place -> rows.symbol((int) index, place));
  }

  /** The distinct rows in lexicographic order, measured. */
  static StoredRows distinct(String name, Stream<int[]> rows, Runner runner) {
    SortedSet<int[]> distinct =
        rows.collect(Collectors.toCollection(() -> new TreeSet<>(Arrays::compare)));
    if (distinct.isEmpty()) {
      throw new InputException(name + " has no rows");
    }
    return measured(new UserMatrix(name, distinct.toArray(int[][]::new)), runner);
  }
}

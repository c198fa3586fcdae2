package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.core.InputException;
import java.math.BigInteger;

/**
 * The rows of {@link RationalRows} that fix ∞, without it. Unlike {@link Shortening}, it counts
 * nothing.
 */
final class Stabilizer extends FrequencyArray {
  static final Construction STABILIZER =
      Construction.array("stabilizer")
          .form(ARRAY)
          .summary(
              "The rows of rational or doubling that fix the last point, without it, at the same"
                  + " distance.")
          .example("stabilizer(rational(q=11,degree=3))")
          .offers(
              n ->
                  RationalRows.agreements(n).keySet().stream()
                      .map(rows -> "stabilizer(" + rows + ")")
                      .toList())
          .builds(
              given -> {
                if (given.get(ARRAY) instanceof RationalRows rows) {
                  return new Stabilizer(rows);
                }
                throw new InputException(
                    "the input must be rational or doubling; shorten takes any array");
              });

  private final RationalRows rows;

  private Stabilizer(RationalRows rows) {
    super(
        Composition.equal(rows.composition().n() - 1, 1),
        rows.size().divide(BigInteger.valueOf(rows.composition().n())),
        rows.distance());
    this.rows = rows;
  }

  @Override
  public RowReader reader() {
    RowReader reader = rows.reader();
    int[] whole = new int[rows.composition().n()];
    return (index, row) -> {
      reader.read(rows.rowWith(row.length, index), whole);
      System.arraycopy(whole, 0, row, 0, row.length);
    };
  }
}

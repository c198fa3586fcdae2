package fpa.constructions;

import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowReader;
import fpa.design.Squares;
import java.math.BigInteger;

/**
 * For each square and symbol, the columns that hold it, row after row (Theorem 3.2). Two such rows
 * agree where the squares show that pair of symbols: λ² times, or never within one square.
 */
final class MofsRows extends FrequencyArray {
  private final Squares squares;

  MofsRows(Squares squares) {
    this(squares, squares.order() / squares.symbols());
  }

  private MofsRows(Squares squares, int lambda) {
    super(
        CombinedArrays.shape((long) squares.order() * lambda, lambda),
        BigInteger.valueOf((long) squares.count() * squares.symbols()),
        squares.order() * lambda - (squares.count() == 1 ? 0 : lambda * lambda));
    this.squares = squares;
  }

  @Override
  public Parts parts() {
    return Parts.equal(size(), BigInteger.valueOf(squares.symbols()), shape().n());
  }

  @Override
  public RowReader reader() {
    return (index, row) ->
        squares.columnsOf(
            (int) (index / squares.symbols()), (int) (index % squares.symbols()), row);
  }
}

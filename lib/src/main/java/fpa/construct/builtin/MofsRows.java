package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.I;
import static fpa.construct.builtin.Parameters.Q;
import static fpa.construct.builtin.Parameters.SQUARES;

import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.core.Counting;
import fpa.design.LinearMofs;
import fpa.design.Squares;
import fpa.field.PrimePower;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * For each square and symbol, the columns that hold it, row after row (Theorem 3.2). Two such rows
 * agree where the squares show that pair of symbols: λ² times, or never within one square.
 */
final class MofsRows extends FrequencyArray {
  static final Construction MOFS =
      Construction.array("mofs")
          .form(Q, I)
          .form(SQUARES)
          .theorem("3.2")
          .summary(
              "A row for each symbol of each of some orthogonal frequency squares; q and i give the"
                  + " complete set of order q^i.")
          .example("mofs(q=2,i=2)")
          .offers(MofsRows::offers)
          .builds(
              given ->
                  new MofsRows(
                      given.has(SQUARES)
                          ? given.get(SQUARES)
                          : LinearMofs.of(Parameters.field(given), given.get(I))));

  private final Squares squares;

  MofsRows(Squares squares) {
    this(squares, squares.order() / squares.symbols());
  }

  private MofsRows(Squares squares, int lambda) {
    super(
        CombinedArrays.composition((long) squares.order() * lambda, lambda),
        BigInteger.valueOf((long) squares.count() * squares.symbols()),
        squares.order() * lambda - (squares.count() == 1 ? 0 : lambda * lambda));
    this.squares = squares;
  }

  @Override
  public Parts parts() {
    return Parts.equal(size(), BigInteger.valueOf(squares.symbols()), composition().n());
  }

  @Override
  public RowReader reader() {
    return (index, row) ->
        squares.columnsOf(
            (int) (index / squares.symbols()), (int) (index % squares.symbols()), row);
  }

  /** Latin squares, and the complete sets of order q^i, which have n = q^(2i − 1). */
  private static List<String> offers(int n) {
    List<String> recipes = new ArrayList<>(n > 1 ? List.of("mofs(mols(n=" + n + "))") : List.of());
    PrimePower.of(n)
        .ifPresent(
            order -> {
              for (int e = 1; 3 * e <= order.exponent(); e++) {
                if (order.exponent() % (2 * e) == e) {
                  recipes.add(
                      "mofs(q="
                          + Counting.saturatedPower(order.prime(), e)
                          + ",i="
                          + (order.exponent() / e + 1) / 2
                          + ")");
                }
              }
            });
    return recipes;
  }
}

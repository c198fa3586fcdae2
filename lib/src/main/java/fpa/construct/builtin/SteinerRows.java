package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.MATRIX;
import static fpa.construct.builtin.Parameters.N;

import fpa.array.Shape;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.core.InputException;
import fpa.design.SteinerSystem;
import java.util.List;

/** The blocks of a Steiner system on 2k points, as balanced binary words (Example 5.4). */
final class SteinerRows {
  private static final Parameter<Integer> T = Parameter.number("t");

  static final Construction STEINER =
      Construction.array("steiner")
          .form(N)
          .form(MATRIX, T)
          .theorem("5.4")
          .summary(
              "The blocks of S(3,4,8), S(5,6,12) or your own S(t,k,2k), with a block of points on"
                  + " each row.")
          .example("steiner(n=12)")
          .offers(n -> n == 12 ? List.of("steiner(n=12)") : List.of())
          .builds(
              given ->
                  of(
                      given.has(MATRIX)
                          ? SteinerSystem.checked(given.get(MATRIX), given.get(T))
                          : SteinerSystem.of(given.get(N))));

  private SteinerRows() {}

  /** Two blocks share fewer than t points. */
  private static StoredRows of(SteinerSystem system) {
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
}

package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.I;
import static fpa.construct.builtin.Parameters.N;
import static fpa.construct.builtin.Parameters.ORTHOGONAL;
import static fpa.construct.builtin.Parameters.Q;
import static fpa.construct.builtin.Parameters.SQUARES;

import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.design.LinearMofs;
import fpa.design.Mols;
import fpa.design.OrderTwelve;
import fpa.design.OrthogonalArray;
import fpa.design.Squares;
import java.util.List;

/** The names for orthogonal squares. */
final class SquareIngredients {
  private static final Parameter<OrthogonalArray> BY = ORTHOGONAL.named("by");

  static final Construction MOLS =
      Construction.ingredient("mols")
          .form(N)
          .summary("SQUARES: the n - 1 Latin squares of a field, or MacNeish's product.")
          .example("mofs(mols(n=12))")
          .builds(given -> new Mols(given.get(N)));

  static final Construction LINEARSQUARES =
      Construction.ingredient("linearsquares")
          .form(Q, I)
          .summary("SQUARES: the complete set of frequency squares of order q^i on q symbols.")
          .example("mofs(linearsquares(q=3,i=2))")
          .builds(given -> LinearMofs.of(Parameters.field(given), given.get(I)));

  static final Construction SUBSTITUTE =
      Construction.ingredient("substitute")
          .form(SQUARES, BY)
          .summary("SQUARES: each square with its symbols replaced by each factor.")
          .example("mofs(substitute(mols(n=4),by=raohamming(q=2,k=2)))")
          .builds(given -> Squares.substituted(given.get(SQUARES), given.get(BY)));

  static final Construction MOLS12 =
      Construction.ingredient("mols12")
          .form()
          .summary("SQUARES: five orthogonal Latin squares of order 12.")
          .example("mofs(mols12())")
          .offers(
              n ->
                  switch (n) {
                    case 12 -> List.of("mofs(mols12())");
                    case 24 -> List.of("separable(mols12())");
                    case 144 -> Rotations.of("net(mols12())", 12);
                    default -> List.of();
                  })
          .builds(given -> OrderTwelve.squares());

  private SquareIngredients() {}
}

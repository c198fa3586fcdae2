package fpa.bound;

import fpa.array.Shape;
import fpa.bound.rules.Cells;
import fpa.bound.rules.Side;
import fpa.construct.Catalogue;
import fpa.construct.Plan;
import fpa.construct.Planner;
import fpa.construct.moves.Move;
import fpa.construct.moves.MoveClosure;
import fpa.construct.moves.Window;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lower bounds and planned arrays, closed under all rules and moves. */
final class LowerBounds {
  private final Planner planner;
  private final MoveClosure<Derivation> moves = new MoveClosure<>(LowerBounds::derive, false);

  LowerBounds(List<Window> windows, Balls balls, Catalogue catalogue) {
    planner = new Planner(catalogue);
    Map<Integer, LengthBounds> lengths = new HashMap<>();
    for (Window window : windows) {
      planner.plan(window);
      for (int n = window.first(); n <= window.horizon(); n++) {
        LengthBounds bounds = lengths.computeIfAbsent(n, length -> direct(length, balls));
        Shape.ofLength(n).forEach(shape -> offerPlans(bounds.cells(Rule.CONSTRUCTION, shape)));
        if (!moves.has(n)) {
          moves.add(bounds.all(), sizes -> bounds.link(sizes.shape()));
        }
      }
      moves.close(window);
    }
  }

  private static LengthBounds direct(int n, Balls balls) {
    LengthBounds bounds =
        new LengthBounds(
            Side.LOWER, Shape.ofLength(n), balls, LengthBounds.Recursion.NONE, Map.of());
    bounds.applyDirectRules();
    return bounds;
  }

  private void offerPlans(Cells cells) {
    for (int d = 1; d <= cells.shape().n(); d++) {
      Plan plan = planner.get(cells.shape(), d);
      cells.offer(d, plan.size(), () -> List.of(plan.recipe().toString()));
    }
  }

  private static Derivation derive(
      Move move, Shape shape, int d, BigInteger size, List<Derivation> inputs, int number) {
    if (Rule.of(move) != Rule.UNEQUAL_INTERLEAVE) {
      return new Derivation(Rule.of(move), shape, d, size, inputs);
    }
    BigInteger a = inputs.get(0).value();
    BigInteger b = inputs.get(1).value();
    boolean pairs = move == Move.WEAVE_PAIRS;
    return new Derivation(
        Rule.of(move),
        shape,
        d,
        size,
        inputs,
        () ->
            List.of(
                (pairs ? "all pairs of rows" : "row i of both")
                    + ", along "
                    + size.divide(pairs ? a.multiply(b) : a.min(b))
                    + " words of weight "
                    + number));
  }

  Derivation at(Shape shape, int d) {
    return moves.get(shape).witness(d);
  }

  Plan constructed(Shape shape, int d) {
    return planner.get(shape, d);
  }
}

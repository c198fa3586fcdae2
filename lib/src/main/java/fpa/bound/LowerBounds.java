package fpa.bound;

import fpa.array.Composition;
import fpa.bound.rules.Cells;
import fpa.bound.rules.Side;
import fpa.construct.Catalogue;
import fpa.construct.Plan;
import fpa.construct.Planner;
import fpa.construct.Recipe;
import fpa.construct.moves.Move;
import fpa.construct.moves.MoveClosure;
import fpa.construct.moves.SizesByDistance;
import fpa.construct.moves.UnequalClosure;
import fpa.construct.moves.Window;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Lower bounds and planned arrays, closed under all rules and moves. */
final class LowerBounds {
  private final Planner planner;
  private final Balls balls;
  private final MoveClosure<Derivation> moves;
  private final UnequalClosure<Derivation> unequal;

  /** The wanted counts are planned beside the closing of the last window. */
  LowerBounds(List<Window> windows, Set<Composition> wanted, Balls balls, Catalogue catalogue) {
    this.balls = balls;
    planner = new Planner(catalogue);
    moves =
        new MoveClosure<>(
            LowerBounds::derive,
            false,
            n -> planner.given(n).stream().map(LowerBounds::constructed).toList());
    unequal = new UnequalClosure<>(moves, this::direct);
    Map<Integer, LengthBounds> lengths = new HashMap<>();
    for (Window window : windows) {
      planner.plan(window);
      CompletableFuture<?> planned =
          window.equals(windows.get(windows.size() - 1))
              ? CompletableFuture.runAsync(() -> wanted.forEach(counts -> planner.get(counts, 1)))
              : CompletableFuture.completedFuture(window);
      for (int n = window.first(); n <= window.horizon(); n++) {
        LengthBounds bounds =
            lengths.computeIfAbsent(n, length -> direct(Composition.equalOfLength(length)));
        Composition.equalOfLength(n)
            .forEach(composition -> offerPlans(bounds.cells(Rule.CONSTRUCTION, composition)));
        if (!moves.has(n)) {
          moves.add(bounds.all(), sizes -> bounds.link(sizes.composition()));
        }
      }
      moves.close(window);
      planned.join();
    }
  }

  private LengthBounds direct(List<Composition> ofLength) {
    LengthBounds bounds =
        new LengthBounds(Side.LOWER, ofLength, balls, LengthBounds.Recursion.NONE, Map.of());
    bounds.applyDirectRules();
    return bounds;
  }

  private SizesByDistance<Derivation> direct(Composition composition) {
    LengthBounds bounds = direct(List.of(composition));
    offerPlans(bounds.cells(Rule.CONSTRUCTION, composition));
    return bounds.all().get(0);
  }

  private static SizesByDistance<Derivation> constructed(SizesByDistance<Recipe> plans) {
    return plans.viewed(
        plans.composition(),
        d ->
            new Derivation(
                Rule.CONSTRUCTION,
                plans.composition(),
                d,
                plans.size(d),
                List.of(),
                () -> List.of(plans.witness(d).toString())));
  }

  private void offerPlans(Cells cells) {
    for (int d = 1; d <= cells.composition().n(); d++) {
      Plan plan = planner.get(cells.composition(), d);
      cells.offer(d, plan.size(), () -> List.of(plan.recipe().toString()));
    }
  }

  private static Derivation derive(
      Move move, Composition counts, int d, BigInteger size, List<Derivation> inputs, int number) {
    if (move == Move.RELABEL) {
      return inputs.get(0);
    }
    Composition composition = counts.sorted();
    if (Rule.of(move) != Rule.UNEQUAL_INTERLEAVE) {
      return new Derivation(Rule.of(move), composition, d, size, inputs);
    }
    BigInteger a = inputs.get(0).value();
    BigInteger b = inputs.get(1).value();
    boolean pairs = move == Move.WEAVE_PAIRS;
    return new Derivation(
        Rule.of(move),
        composition,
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

  SizesByDistance<Derivation> of(Composition composition) {
    return unequal.get(composition);
  }

  Plan constructed(Composition composition, int d) {
    return planner.get(composition, d);
  }
}

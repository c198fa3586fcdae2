package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.N;
import static fpa.construct.builtin.Parameters.SQUARES;

import fpa.construct.signature.Arguments;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.design.LatinSquares;
import fpa.design.Squares;
import fpa.field.PrimePower;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names for more orthogonal Latin squares than MacNeish's, and the choice among them. */
final class MoreSquares {
  private static final Parameter<Squares> HOLE =
      new Parameter<>(
          "hole",
          "SQUARES|1",
          passed ->
              passed.input().equals(1L) ? LatinSquares.TRIVIAL : SQUARES.reader().apply(passed));
  private static final Parameter<Squares> SECOND_HOLE = HOLE.named("second");

  static final List<Construction> ALL =
      List.of(
          Construction.ingredient("storedmols")
              .form(N)
              .summary("SQUARES: from a stored difference or quasi-difference matrix of order N.")
              .example("mofs(storedmols(n=18))")
              .offers(MoreSquares::offers)
              .builds(given -> LatinSquares.stored(given.get(N))),
          Construction.ingredient("wilson")
              .form(SQUARES, SQUARES)
              .form(SQUARES, SQUARES, SQUARES, HOLE)
              .form(SQUARES, SQUARES, SQUARES, SQUARES, HOLE, SECOND_HOLE)
              .summary(
                  "SQUARES: of order mt + u + v, from those of the orders t, m, m + 1 and m + 2,"
                      + " and holes of the orders u and v.")
              .example("mofs(wilson(mols(n=4),mols(n=3),mols(n=4),hole=1))")
              .builds(MoreSquares::wilson));

  private record Choice(int count, String recipe) {}

  /** By order, as far as they have been asked for. */
  private static final List<Choice> BEST =
      new ArrayList<>(List.of(new Choice(0, ""), new Choice(Integer.MAX_VALUE, "1")));

  private MoreSquares() {}

  private static Squares wilson(Arguments given) {
    Squares outer = given.get(SQUARES);
    List<Squares> inner = new ArrayList<>();
    do {
      inner.add(given.get(SQUARES));
    } while (given.has(SQUARES));
    return LatinSquares.wilson(
        outer, inner, Stream.of(HOLE, SECOND_HOLE).filter(given::has).map(given::get).toList());
  }

  private static List<String> offers(int n) {
    List<String> recipes = new ArrayList<>();
    beyondMacNeish(n).ifPresent(squares -> recipes.add("mofs(" + squares + ")"));
    beyondMacNeish(n % 2 == 0 ? n / 2 : 1)
        .ifPresent(squares -> recipes.add("separable(" + squares + ")"));
    int root = (int) Math.sqrt(n);
    beyondMacNeish(root * root == n ? root : 1)
        .ifPresent(squares -> recipes.addAll(Rotations.of("net(" + squares + ")", root)));
    return recipes;
  }

  private static Optional<String> beyondMacNeish(int n) {
    return Optional.of(best(n).recipe()).filter(recipe -> n > 1 && !recipe.startsWith("mols("));
  }

  private static synchronized Choice best(int n) {
    while (BEST.size() <= n) {
      BEST.add(choose(BEST.size()));
    }
    return BEST.get(n);
  }

  private static Choice choose(int n) {
    Choice best =
        new Choice(
            PrimePower.factor(n).stream().mapToInt(PrimePower::value).min().orElseThrow() - 1,
            "mols(n=" + n + ")");
    best = better(best, n == 12 ? 5 : 0, () -> "mols12()");
    best = better(best, LatinSquares.storedCount(n), () -> "storedmols(n=" + n + ")");
    for (int t = 2; 2 * t <= n; t++) {
      for (int m = Math.max(2, n / t - 2); m <= n / t && m + 2 < n; m++) {
        int rest = n - m * t;
        Choice outer = best(t);
        Choice[] inner = {best(m), best(m + 1), best(m + 2)};
        if (rest == 0) {
          best =
              better(best, Math.min(outer.count(), inner[0].count()), () -> wilson(outer, inner));
        }
        int common = Math.min(inner[0].count(), inner[1].count());
        for (int u = Math.min(t, rest); common > best.count() && u > 0 && 2 * u >= rest; u--) {
          Choice hole = best(u);
          Choice second = best(rest - u);
          best =
              u == rest
                  ? better(
                      best,
                      Math.min(Math.min(outer.count() - 1, common), hole.count()),
                      () -> wilson(outer, inner, hole))
                  : better(
                      best,
                      IntStream.of(
                              outer.count() - 2,
                              common,
                              inner[2].count(),
                              hole.count(),
                              second.count())
                          .min()
                          .orElseThrow(),
                      () -> wilson(outer, inner, hole, second));
        }
      }
    }
    return best;
  }

  private static Choice better(Choice known, int count, Supplier<String> recipe) {
    return count > known.count() ? new Choice(count, recipe.get()) : known;
  }

  private static String wilson(Choice outer, Choice[] inner, Choice... holes) {
    StringJoiner text = new StringJoiner(",", "wilson(", ")").add(outer.recipe());
    Arrays.stream(inner, 0, holes.length + 1).forEach(squares -> text.add(squares.recipe()));
    for (int i = 0; i < holes.length; i++) {
      text.add((i == 0 ? HOLE : SECOND_HOLE).name() + "=" + holes[i].recipe());
    }
    return text.toString();
  }
}

package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.K;
import static fpa.construct.builtin.Parameters.MATRIX;
import static fpa.construct.builtin.Parameters.N;
import static fpa.construct.builtin.Parameters.Q;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Lazy;
import fpa.design.block.BlockPacking;
import fpa.design.block.GeometricDesigns;
import fpa.design.block.Preparata;
import fpa.design.block.SmallBlocks;
import fpa.design.block.SteinerSystem;
import fpa.field.PrimePower;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongBiFunction;

/** The blocks of a design as binary rows (Example 5.4). Two blocks share fewer than t points. */
final class DesignRows extends FrequencyArray {
  private static final Parameter<Integer> T = Parameter.number("t");

  static final Construction STEINER =
      Construction.array("steiner")
          .form(N)
          .form(MATRIX, T)
          .theorem("5.4")
          .summary(
              "The blocks of S(3,4,8), of Witt's system on 11, 12, 22, 23 or 24 points, or of your"
                  + " own S(t,k,v), with a block of points on each row.")
          .example("steiner(n=12)")
          .offers(n -> n == 12 ? List.of("steiner(n=12)") : List.of())
          .designs(
              n -> n == 11 || (n >= 22 && n <= 24) ? List.of("steiner(n=" + n + ")") : List.of())
          .builds(
              given ->
                  new DesignRows(
                      given.has(MATRIX)
                          ? SteinerSystem.checked(given.get(MATRIX), given.get(T))
                          : SteinerSystem.of(given.get(N))));

  static final List<Construction> ALL =
      List.of(
          Construction.array("triples")
              .form(N)
              .summary(
                  "The most rows of weight 3 at distance 4: a Steiner triple system where there is"
                      + " one.")
              .example("triples(n=11)")
              .designs(n -> n > 6 ? List.of("triples(n=" + n + ")") : List.of())
              .builds(given -> new DesignRows(SmallBlocks.triples(given.get(N)))),
          Construction.array("quadruples")
              .form(N)
              .summary(
                  "The most rows of weight 4 at distance 4, for the N that steps to 2v and 3v - 2"
                      + " reach from 2 or 6.")
              .example("quadruples(n=16)")
              .designs(
                  n ->
                      n > 8 && SmallBlocks.hasQuadruples(n)
                          ? List.of("quadruples(n=" + n + ")")
                          : List.of())
              .builds(given -> new DesignRows(SmallBlocks.quadruples(given.get(N)))),
          Construction.array("affinelines")
              .form(Q, K)
              .summary("The lines of AG(k,q); k = 2 is the affine plane.")
              .example("affinelines(q=4,k=2)")
              .designs(n -> spaces("affinelines", n, 4, (q, k) -> Counting.saturatedPower(q, k)))
              .builds(
                  given ->
                      new DesignRows(GeometricDesigns.affineLines(given.get(Q), given.get(K)))),
          Construction.array("projectivelines")
              .form(Q, K)
              .summary("The lines of PG(k,q); k = 2 is the projective plane.")
              .example("projectivelines(q=3,k=2)")
              .designs(
                  n ->
                      spaces(
                          "projectivelines",
                          n,
                          3,
                          (q, k) -> Counting.saturatedPower(q, k + 1) / (q - 1)))
              .builds(
                  given ->
                      new DesignRows(GeometricDesigns.projectiveLines(given.get(Q), given.get(K)))),
          Construction.array("circles")
              .form(Q, K)
              .summary("S(3,q+1,q^k+1); k = 2 is the inversive plane.")
              .example("circles(q=4,k=2)")
              .designs(n -> spaces("circles", n, 3, (q, k) -> Counting.saturatedPower(q, k) + 1))
              .builds(
                  given -> new DesignRows(GeometricDesigns.circles(given.get(Q), given.get(K)))),
          Construction.array("unital")
              .form(Q)
              .summary("The Hermitian unital S(2,q+1,q^3+1).")
              .example("unital(q=3)")
              .designs(DesignRows::unitals)
              .builds(given -> new DesignRows(GeometricDesigns.unital(given.get(Q)))),
          Construction.array("preparata")
              .form(N)
              .summary(
                  "The words of weight 6 in the Preparata code of length 16 or 64, at distance 6.")
              .example("preparata(n=16)")
              .designs(n -> n == 64 ? List.of("preparata(n=64)") : List.of())
              .builds(given -> new DesignRows(Preparata.blocks(given.get(N)))),
          Construction.array("cyclotomic")
              .form(Q, K)
              .summary("S(2,k,q) from the multiples of one block in GF(q), for k from 3 to 5.")
              .example("cyclotomic(q=25,k=4)")
              .designs(DesignRows::cyclotomic)
              .builds(
                  given ->
                      new DesignRows(
                          GeometricDesigns.cyclotomic(given.get(Q), given.get(K))
                              .orElseThrow(
                                  () ->
                                      new InputException(
                                          "there is no such block; q must be a prime power, and 1"
                                              + " modulo k(k - 1)")))));

  private final Lazy<int[][]> blocks;

  private DesignRows(BlockPacking design) {
    super(
        Composition.ofWeight(design.points(), design.k()),
        BigInteger.valueOf(design.count()),
        2 * (design.k() - design.t() + 1));
    blocks = design.blocks();
  }

  @Override
  public RowReader reader() {
    int[][] all = blocks.get();
    return (index, row) -> {
      Arrays.fill(row, 0);
      for (int point : all[(int) index]) {
        row[point] = 1;
      }
    };
  }

  /** The spaces with n points. Over a smaller field their blocks are triples. */
  private static List<String> spaces(
      String name, int n, int leastOrder, ToLongBiFunction<Integer, Integer> points) {
    List<String> recipes = new ArrayList<>();
    for (int q = leastOrder; q * q <= n; q++) {
      for (int k = 2; points.applyAsLong(q, k) <= n; k++) {
        if (points.applyAsLong(q, k) == n && PrimePower.of(q).isPresent()) {
          recipes.add(name + "(q=" + q + ",k=" + k + ")");
        }
      }
    }
    return recipes;
  }

  private static List<String> unitals(int n) {
    int q = (int) Math.round(Math.cbrt(n - 1));
    return q > 2 && q * q * q == n - 1 && PrimePower.of(q).isPresent()
        ? List.of("unital(q=" + q + ")")
        : List.of();
  }

  private static List<String> cyclotomic(int n) {
    List<String> recipes = new ArrayList<>();
    for (int k = 4; k <= 5; k++) {
      if (n > k * k && GeometricDesigns.cyclotomic(n, k).isPresent()) {
        recipes.add("cyclotomic(q=" + n + ",k=" + k + ")");
      }
    }
    return recipes;
  }
}

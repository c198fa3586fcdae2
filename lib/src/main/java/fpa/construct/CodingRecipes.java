package fpa.construct;

import fpa.design.BlockCodes;
import fpa.design.OrderTwelve;
import java.util.List;
import java.util.function.Function;

/** The names of the groups, codes and moves of coding theory that the paper does not have. */
final class CodingRecipes {
  private CodingRecipes() {}

  static List<Construction> arrays() {
    return List.of(
        array(
            "alternating(n=N)",
            "The even permutations, at distance 3.",
            "alternating(n=5)",
            call -> new Alternating(call.number("n"))),
        array(
            "agl(q=Q)",
            "AGL(1,q), at distance q - 1.",
            "agl(q=8)",
            call -> LineMaps.of(call.number("q"), false, false)),
        array(
            "pgl(q=Q)",
            "PGL(2,q) on q + 1 points, at distance q - 1.",
            "pgl(q=7)",
            call -> LineMaps.of(call.number("q"), true, false)),
        array(
            "agammal(q=Q)",
            "AGL(1,q) with the field's automorphisms.",
            "agammal(q=16)",
            call -> LineMaps.of(call.number("q"), false, true)),
        array(
            "pgammal(q=Q)",
            "PGL(2,q) with the field's automorphisms.",
            "pgammal(q=8)",
            call -> LineMaps.of(call.number("q"), true, true)),
        array(
            "mathieu(n=N)",
            "The Mathieu group on 11, 12, 22, 23 or 24 points.",
            "mathieu(n=11)",
            call -> Mathieu.of(call.number("n"))),
        array(
            "checksum(n=N,lambda=L,d=D,q=Q)",
            "An average share of the words, all with the same power sums over GF(q). Two symbols at"
                + " distance 4 need no q.",
            "checksum(n=9,lambda=3,d=4,q=3)",
            call ->
                new ChecksumRows(
                    new Checksums(call.shape(), call.number("d"), call.number("q", 0)))),
        array(
            "balanced(TABLE,shift=[S0,S1,...])",
            "The lambda-permutations in a code, after adding the shift (default: zeros) modulo m."
                + " The distance is measured.",
            "balanced(nordstrom(),shift=[1,1])",
            call ->
                ListedRows.balanced(
                    call.table(""),
                    call.has("shift") ? call.numbers("shift") : new int[0],
                    call.context().runner())),
        array(
            "merge(A,lambda=L)",
            "Joins runs of symbols to reach frequency L, and keeps the distinct rows. The distance"
                + " is measured.",
            "merge(pgl(q=7),lambda=2)",
            call ->
                ListedRows.merged(
                    call.arrayWithRows(), call.number("lambda"), call.context().runner())),
        array(
            "shorten(A,n=N,lambda=L)",
            "The rows that agree in some places, without those places, at the same distance.",
            "shorten(steiner(n=12),n=10,lambda=5)",
            call -> new Shortening(call.array(), call.shape(), call.context().rowsWanted())),
        array(
            "puncture(A,n=N,lambda=L)",
            "Every row cut to length N and repaired to frequency L, at a smaller distance.",
            "puncture(pgl(q=7),n=7,lambda=1)",
            call -> new Puncture(call.array(), call.shape())),
        array(
            "concatenate(A,q=Q,length=N,k=K)",
            "The q^k words of a Reed-Solomon code, with a row of A for each symbol; distances"
                + " multiply.",
            "concatenate(hadamard(n=4),q=5,length=4,k=2)",
            call ->
                Concatenation.of(
                    call.array(), call.number("q"), call.number("length"), call.number("k"))),
        array(
            "found(n=N,lambda=L,d=D,rows=R)",
            "An array from the catalogue of finds, in lexicographic order.",
            "found(n=6,lambda=2,d=4,rows=15)",
            call -> Catalogue.found(call.shape(), call.number("d"), call.number("rows"))));
  }

  static List<Construction> ingredients() {
    return List.of(
        IngredientRecipes.ingredient(
            "mols12()",
            "SQUARES: five orthogonal Latin squares of order 12.",
            "mofs(mols12())",
            call -> OrderTwelve.squares()),
        IngredientRecipes.ingredient(
            "reedmuller(r=R,k=K)",
            "TABLE: the words of the Reed-Muller code of order r and length 2^k.",
            "balanced(reedmuller(r=2,k=4))",
            call -> BlockCodes.reedMuller(call.number("r"), call.number("k"))),
        IngredientRecipes.ingredient(
            "golay(q=Q)",
            "TABLE: the words of the extended binary or ternary Golay code.",
            "balanced(golay(q=3),shift=[1,2])",
            call -> BlockCodes.golay(call.number("q"))),
        IngredientRecipes.ingredient(
            "nordstrom()",
            "TABLE: the words of the Nordstrom-Robinson code.",
            "balanced(nordstrom())",
            call -> BlockCodes.nordstromRobinson()),
        IngredientRecipes.ingredient(
            "cycliccode(modulus=M,length=N,polynomial=[G0,G1,...])",
            "TABLE: the multiples of a polynomial that have N coefficients, each with a parity"
                + " symbol.",
            "balanced(cycliccode(modulus=2,length=7,polynomial=[1,1,0,1]))",
            call ->
                BlockCodes.extendedCyclic(
                    "the cyclic code",
                    call.number("modulus"),
                    call.number("length"),
                    call.numbers("polynomial"))));
  }

  private static Construction array(
      String usage, String summary, String example, Function<CallArguments, Object> evaluator) {
    return new Construction(usage, "", summary, example, evaluator);
  }
}

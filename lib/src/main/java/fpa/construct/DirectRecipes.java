package fpa.construct;

import fpa.array.FrequencyArray;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.design.AffineDesigns;
import fpa.design.LinearCode;
import fpa.design.LinearMofs;
import fpa.design.Mols;
import fpa.design.OrthogonalArray;
import fpa.design.SteinerSystem;
import fpa.field.LinearizedMap;
import java.util.List;

/** The names of the arrays that are built from ingredients. */
final class DirectRecipes {
  private DirectRecipes() {}

  static List<Construction> all() {
    return List.of(
        new Construction(
            "all(n=N,lambda=L)",
            "2.5(i)",
            "Every lambda-permutation, in lexicographic order.",
            "all(n=6,lambda=2)",
            call -> new AllWords(call.shape())),
        new Construction(
            "shifts(n=N,lambda=L)",
            "2.5(ii)",
            "The m block shifts, at distance n.",
            "shifts(n=6,lambda=2)",
            call -> new BlockShifts(call.shape())),
        new Construction(
            "mofs(q=Q,i=I) or mofs(SQUARES)",
            "3.2",
            "A row for each symbol of each of some orthogonal frequency squares; q and i give the"
                + " complete set of order q^i.",
            "mofs(q=2,i=2)",
            call ->
                new MofsRows(
                    call.has("") ? call.squares() : LinearMofs.of(call.field(), call.number("i")))),
        new Construction(
            "linearized(q=Q,i=I,alpha=[A0,A1,...],degree=D)",
            "3.3",
            "L(f(x)) on GF(q^i), for L the sum of alpha_s x^(q^s) and each permutation polynomial f"
                + " of degree at most D.",
            "linearized(q=2,i=4,alpha=[2,1],degree=4)",
            call ->
                rows(
                    call,
                    LinearizedMap.of(call.extension(), call.number("q"), call.numbers("alpha")))),
        new Construction(
            "polynomials(q=Q,degree=D)",
            "3.3",
            "The permutation polynomials of degree at most D.",
            "polynomials(q=11,degree=4)",
            call -> rows(call, LinearizedMap.of(call.field(), call.number("q"), 1))),
        new Construction(
            "trace(q=Q,i=I,h=H,degree=D)",
            "3.4",
            "Their traces from GF(q^i) to GF(q^h).",
            "trace(q=2,i=4,h=2,degree=3)",
            call -> rows(call, LinearizedMap.trace(call.extension(), subfield(call, "h", 0)))),
        new Construction(
            "subfield(q=Q,i=I,k=K,degree=D)",
            "3.5",
            "Their images under x^(q^k) - x.",
            "subfield(q=2,i=4,k=1,degree=4)",
            call ->
                rows(call, LinearizedMap.vanishingOn(call.extension(), subfield(call, "k", 1)))),
        new Construction(
            "affine(DESIGN)",
            "3.6(i)",
            "A row for each parallel class of an affine resolvable design. A file has a block of"
                + " points on each row.",
            "affine(geometry(q=3,k=2))",
            call ->
                new FactorRows(
                    call.input("", OrthogonalArray.class, "a design", AffineDesigns::checked))),
        new Construction(
            "net(n=N) or net(SQUARES)",
            "3.6(ii)",
            "r + 2 rows of length n^2 from r orthogonal Latin squares of order n.",
            "net(n=3)",
            call ->
                new FactorRows(
                    OrthogonalArray.of(
                        call.has("") ? call.squares() : new Mols(call.number("n"))))),
        new Construction(
            "oa(ORTHOGONAL)",
            "3.9",
            "The factors of an orthogonal array of strength 2. A file has a run on each row.",
            "oa(addelman(q=3,k=2))",
            call -> new FactorRows(call.orthogonal(""))),
        new Construction(
            "mds(q=Q,k=K) or mds(q=Q,generator=TABLE)",
            "3.10",
            "The codewords of an MDS code as columns; k gives the extended Reed-Solomon code of"
                + " length q + 1.",
            "mds(q=3,k=2)",
            call ->
                new FactorRows(
                    (call.has("generator")
                            ? LinearCode.checkedMds(call.field(), call.table("generator"))
                            : LinearCode.reedSolomon(call.field(), call.number("k")))
                        .codewords())),
        new Construction(
            "hadamard(n=N) or hadamard(TABLE)",
            "5.2",
            "The 2n - 2 balanced rows of H and -H, which is optimal.",
            "hadamard(n=12)",
            call -> new Rotations(OrthogonalArray.of(call.hadamard()))),
        new Construction(
            "steiner(n=N) or steiner(TABLE,t=T)",
            "5.4",
            "The blocks of S(3,4,8), S(5,6,12) or your own S(t,k,2k), with a block of points on"
                + " each row.",
            "steiner(n=12)",
            call ->
                StoredRows.of(
                    call.has("")
                        ? SteinerSystem.checked(call.table(""), call.number("t"))
                        : SteinerSystem.of(call.number("n")))),
        new Construction(
            "cyclic(TABLE,fixed=F)",
            "5.4",
            "The cyclic shifts of some base rows, whose last F places (default 0) stay fixed. The"
                + " distance is measured.",
            "cyclic([[1,0,1,1,0,0,0,1],[0,1,0,0,1,1,1,0]],fixed=1)",
            call ->
                StoredRows.developed(
                    call.table(""), call.number("fixed", 0), call.context().runner())),
        new Construction(
            "array(TABLE,d=D)",
            "",
            "Your own array, measured first. The optional d is a claim to check. A TABLE also"
                + " stands for an array by itself.",
            "array([[0,0,1,1],[0,1,0,1]],d=2)",
            call ->
                StoredRows.measured(call.table(""), call.number("d", 1), call.context().runner())));
  }

  private static FrequencyArray rows(CallArguments call, LinearizedMap map) {
    return PolynomialRows.of(map, call.number("degree"), call.context());
  }

  /** The order of the subfield GF(q^exponent), with an exponent at most i − below. */
  private static int subfield(CallArguments call, String exponent, int below) {
    int i = call.number("i");
    int value = call.number(exponent);
    if (value < 1 || value > i - below || i % value != 0) {
      throw new InputException(
          exponent
              + " = "
              + value
              + " must be a "
              + (below > 0 ? "proper " : "")
              + "divisor of i = "
              + i);
    }
    return (int) Counting.saturatedPower(call.number("q"), value);
  }
}

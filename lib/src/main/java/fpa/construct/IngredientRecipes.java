package fpa.construct;

import fpa.design.DifferenceMatrix;
import fpa.design.LinearCode;
import fpa.design.LinearMofs;
import fpa.design.Mols;
import fpa.design.OrthogonalArray;
import fpa.design.Squares;
import java.util.List;
import java.util.function.Function;

/** The names of the ingredients. */
final class IngredientRecipes {
  private IngredientRecipes() {}

  static List<Construction> all() {
    return List.of(
        ingredient(
            "file(\"PATH\")",
            "TABLE: the rows of a file. The name in quotes, or rows as [[0,1],[1,0]], will also"
                + " do.",
            "hadamard(file(\"matrix.txt\"))",
            call -> call.context().file(call.text())),
        ingredient(
            "transpose(TABLE)",
            "TABLE: its columns as rows.",
            "oa(transpose([[0,0,1,1],[0,1,0,1]]))",
            call -> call.table("").transposed()),
        ingredient(
            "mols(n=N)",
            "SQUARES: the n - 1 Latin squares of a field, or MacNeish's product.",
            "mofs(mols(n=12))",
            call -> new Mols(call.number("n"))),
        ingredient(
            "linearsquares(q=Q,i=I)",
            "SQUARES: the complete set of frequency squares of order q^i on q symbols.",
            "mofs(linearsquares(q=3,i=2))",
            call -> LinearMofs.of(call.field(), call.number("i"))),
        ingredient(
            "substitute(SQUARES,by=ORTHOGONAL)",
            "SQUARES: each square with its symbols replaced by each factor.",
            "mofs(substitute(mols(n=4),by=raohamming(q=2,k=2)))",
            call -> Squares.substituted(call.squares(), call.orthogonal("by"))),
        ingredient(
            "raohamming(q=Q,k=K)",
            "ORTHOGONAL: q^k runs and (q^k - 1)/(q - 1) factors.",
            "oa(raohamming(q=3,k=3))",
            IngredientRecipes::raoHamming),
        ingredient(
            "addelman(q=Q,k=K)",
            "ORTHOGONAL: Addelman and Kempthorne's 2q^k runs and 2(q^k - 1)/(q - 1) - 1 factors.",
            "oa(addelman(q=5,k=2))",
            call -> DifferenceMatrix.addelmanKempthorne(call.field(), call.number("k"))),
        ingredient(
            "hadamardoa(n=N) or hadamardoa(TABLE)",
            "ORTHOGONAL: n - 1 binary factors from a Hadamard matrix.",
            "oa(hadamardoa(n=20))",
            call -> OrthogonalArray.of(call.hadamard())),
        ingredient(
            "differences(q=Q,size=S) or differences(TABLE,q=Q) or differences(TABLE,modulus=M)",
            "ORTHOGONAL: from a difference matrix over GF(q) or the integers modulo M; built in for"
                + " S a power of p or twice a power of q.",
            "oa(differences(q=4,size=8))",
            call -> differences(call).developed()),
        ingredient(
            "linearcode(q=Q,generator=TABLE)",
            "ORTHOGONAL: the codewords of a code whose columns are pairwise independent.",
            "oa(linearcode(q=2,generator=[[1,0,0,1],[0,1,0,1],[0,0,1,0]]))",
            call -> LinearCode.checked(call.field(), call.table("generator")).codewords()),
        ingredient(
            "geometry(q=Q,k=K)",
            "DESIGN: the hyperplanes of AG(k,q).",
            "affine(geometry(q=2,k=4))",
            IngredientRecipes::raoHamming),
        ingredient(
            "hadamarddesign(n=N) or hadamarddesign(TABLE)",
            "DESIGN: the Hadamard 3-design on n points.",
            "affine(hadamarddesign(n=12))",
            call -> OrthogonalArray.of(call.hadamard())),
        ingredient(
            "words(counts=[N1,N2,...])",
            "CODE: all words that hold letter i N_i times. Any array is a CODE too, and so is a"
                + " TABLE of one composition.",
            "partition(all(n=3,lambda=1),all(n=2,lambda=1),outer=words(counts=[3,2]))",
            call -> OuterCode.all(call.numbers("counts"))));
  }

  static Construction ingredient(
      String usage, String summary, String example, Function<CallArguments, Object> evaluator) {
    return new Construction(usage, "ingredient", summary, example, evaluator);
  }

  private static OrthogonalArray raoHamming(CallArguments call) {
    return OrthogonalArray.raoHamming(call.field(), call.number("k"));
  }

  private static DifferenceMatrix differences(CallArguments call) {
    if (!call.has("")) {
      return DifferenceMatrix.of(call.field(), call.number("size"));
    }
    return call.has("modulus")
        ? DifferenceMatrix.checked(call.table(""), call.number("modulus"))
        : DifferenceMatrix.checked(call.table(""), call.field());
  }
}

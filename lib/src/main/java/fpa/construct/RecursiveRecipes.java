package fpa.construct;

import fpa.array.FrequencyArray;
import fpa.array.UserMatrix;
import fpa.core.InputException;
import fpa.design.Mols;
import fpa.design.Packing;
import fpa.design.Squares;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/** The names of the arrays that are built from other arrays. */
final class RecursiveRecipes {
  private RecursiveRecipes() {}

  static List<Construction> all() {
    return List.of(
        new Construction(
            "extend(A,symbols=S)",
            "2.5(iii)",
            "Appends S new symbols (default 1) to every row.",
            "extend(hadamard(n=8))",
            call -> new Extension(call.array(), call.number("symbols", 1))),
        new Construction(
            "juxtapose(A,B,...,copies=C)",
            "2.5(iv)",
            "Row i of each array side by side; frequencies and distances add.",
            "juxtapose(hadamard(n=8),hadamard(n=12))",
            call -> new Juxtaposition(call.arrays())),
        new Construction(
            "split(A,lambda=L)",
            "4.1",
            "Splits each symbol to reach frequency L; rows multiply by the ratio.",
            "split(hadamard(n=12),lambda=3)",
            call -> new Split(call.array(), call.number("lambda"))),
        new Construction(
            "reduce(A,symbols=S)",
            "4.3",
            "Symbols modulo S, where any two rows show all pairs of symbols equally often.",
            "reduce(net(n=4),symbols=2)",
            call -> new FactorRows(call.balanced().reduced(call.number("symbols")))),
        new Construction(
            "rotate(A)",
            "",
            "Each row of such an array with its symbols shifted in all m ways, at the same"
                + " distance.",
            "rotate(net(n=3))",
            call -> new Rotations(call.balanced())),
        new Construction(
            "interleave(A,B,...,copies=C,outer=CODE)",
            "4.4",
            "Row i of each array, on disjoint symbols, in the places that each outer word gives"
                + " it.",
            "interleave(all(n=4,lambda=2),copies=2,outer=hadamard(n=8))",
            call -> Interleaving.inStep(call.arrays(), call.outer())),
        new Construction(
            "product(A,B,...,copies=C)",
            "4.5",
            "Every choice of a row from each array, on disjoint symbols.",
            "product(hadamard(n=12),hadamard(n=12))",
            call -> Product.of(call.arrays())),
        new Construction(
            "separable(n=N) or separable(SQUARES) or separable(A)",
            "4.6",
            "All pairs of rows from one part: r n^2 rows from r orthogonal Latin squares of order"
                + " n.",
            "separable(n=4)",
            RecursiveRecipes::separable),
        new Construction(
            "partwise(A,B,...,copies=C)",
            "4.8",
            "For each j, every choice of a row from the j-th part of each array, on the same"
                + " symbols.",
            "partwise(hadamard(n=4),copies=3)",
            call -> Partwise.of(call.arrays(), type -> Packing.of(type, 1))),
        new Construction(
            "transversal(A,B,...,copies=C,distance=D,packing=TABLE)",
            "4.9",
            "The choices of partwise that form a transversal packing of distance D: a built-in one,"
                + " or your own with letters from 0.",
            "transversal(mofs(q=4,i=1),copies=3,distance=2)",
            call -> Partwise.of(call.arrays(), packings(call))),
        new Construction(
            "partition(A,B,...,copies=C,outer=CODE,distance=D,packing=TABLE)",
            "after 4.9",
            "The choices of transversal, on disjoint symbols, in the places that each outer word"
                + " gives them.",
            "partition(mofs(q=4,i=1),copies=2,outer=hadamard(n=8))",
            call -> Interleaving.of(call.arrays(), call.outer(), packings(call))),
        new Construction(
            "parts(A,size=S)",
            "",
            "Cuts A into parts of S consecutive rows, or of a list of sizes in turn, and measures"
                + " the distance within them.",
            "parts(all(n=3,lambda=1),size=[1,2])",
            call ->
                Repartitioned.measured(
                    call.arrayWithRows(), call.numbers("size"), call.context().runner())),
        new Construction(
            "whole(A)",
            "",
            "Takes A as a single part.",
            "transversal(whole(hadamard(n=8)),copies=3,distance=2)",
            call -> Repartitioned.whole(call.array())));
  }

  private static FrequencyArray separable(CallArguments call) {
    Object input = call.has("") ? call.input("") : new Mols(call.number("n"));
    if (input instanceof UserMatrix table) {
      input = Squares.checked(table);
    }
    if (input instanceof Squares squares) {
      input = new MofsRows(squares);
    }
    if (!(input instanceof FrequencyArray array)) {
      throw new InputException("the input must be squares or a separable array");
    }
    return Partwise.of(List.of(array, array), type -> Packing.of(type, 1));
  }

  private static Function<List<BigInteger>, Packing> packings(CallArguments call) {
    int distance = call.number("distance", 1);
    if (!call.has("packing")) {
      return type -> Packing.of(type, distance);
    }
    UserMatrix table = call.table("packing");
    Packing packing =
        Packing.checked(table, InputException.inRange("distance", distance, 1, table.width()));
    return type -> {
      Packing.requireType(table, type);
      return packing;
    };
  }
}

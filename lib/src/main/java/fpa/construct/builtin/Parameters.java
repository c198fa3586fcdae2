package fpa.construct.builtin;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.UserMatrix;
import fpa.construct.signature.Argument;
import fpa.construct.signature.Arguments;
import fpa.construct.signature.Parameter;
import fpa.core.InputException;
import fpa.design.Hadamard;
import fpa.design.OrthogonalArray;
import fpa.design.Packing;
import fpa.design.Squares;
import fpa.field.Field;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** The parameters that several constructions have. */
final class Parameters {
  static final Parameter<Integer> N = Parameter.number("n");
  static final Parameter<Integer> LAMBDA = Parameter.number("lambda");
  static final Parameter<Integer> WEIGHT = Parameter.number("weight");
  static final Parameter<int[]> COUNTS = Parameter.numbers("counts", "[C0,C1,...]");
  static final Parameter<Integer> D = Parameter.number("d");
  static final Parameter<Integer> Q = Parameter.number("q");
  static final Parameter<Integer> I = Parameter.number("i");
  static final Parameter<Integer> K = Parameter.number("k");
  static final Parameter<Integer> SYMBOLS = Parameter.number("symbols");
  static final Parameter<Integer> COPIES = Parameter.number("copies");
  static final Parameter<Integer> DISTANCE = Parameter.number("distance");
  static final Parameter<Integer> MODULUS = Parameter.number("modulus");
  static final Parameter<Integer> LENGTH = Parameter.number("length").shownAs("N");

  static final Parameter<UserMatrix> MATRIX =
      new Parameter<>(
          "",
          "TABLE",
          passed -> passed.input(UserMatrix.class, "a file or a list of rows", matrix -> matrix));
  static final Parameter<UserMatrix> GENERATOR = MATRIX.named("generator");
  static final Parameter<UserMatrix> PACKING = MATRIX.named("packing");

  static final Parameter<FrequencyArray> ARRAY = new Parameter<>("", "A", Parameters::array);
  static final Parameter<FrequencyArray> ARRAYS = ARRAY.shownAs("A,B,...");

  /** An array whose rows are needed to know the size or distance of the result. */
  static final Parameter<FrequencyArray> ARRAY_WITH_ROWS =
      new Parameter<>("", "A", passed -> array(passed.withRows()));

  /** An array whose rows show all pairs of symbols equally often. */
  static final Parameter<OrthogonalArray> BALANCED =
      new Parameter<>(
          "",
          "A",
          passed ->
              passed.input() instanceof OrthogonalArray known
                  ? known
                  : FactorRows.orthogonal(array(passed), () -> array(passed.withRows())));

  static final Parameter<Squares> SQUARES =
      new Parameter<>(
          "", "SQUARES", passed -> passed.input(Squares.class, "squares", Squares::checked));

  /** A user's matrix has the runs as its rows. */
  static final Parameter<OrthogonalArray> ORTHOGONAL =
      new Parameter<>(
          "",
          "ORTHOGONAL",
          passed ->
              passed.input(
                  OrthogonalArray.class,
                  "an orthogonal array",
                  matrix ->
                      OrthogonalArray.checked(
                          matrix.transposed(),
                          "an orthogonal array of strength 2 with its runs as rows",
                          "columns")));

  static final Parameter<FrequencyArray> OUTER = ARRAY.named("outer");

  private Parameters() {}

  private static FrequencyArray array(Argument passed) {
    return FoundRows.ofFile(passed, 1)
        .orElseGet(
            () ->
                passed.input(
                    FrequencyArray.class,
                    "an array",
                    matrix -> StoredRows.measured(matrix, passed.context().runner())));
  }

  /** An input that only another name can give. */
  static <T> Parameter<T> ingredient(String placeholder, Class<T> type, String kind) {
    return new Parameter<>(
        "",
        placeholder,
        passed ->
            passed.input(
                type,
                kind,
                matrix -> {
                  throw passed.expected(kind);
                }));
  }

  /** From counts, or from n and weight or lambda. */
  static Composition composition(Arguments given) {
    return given.has(COUNTS) ? Composition.of(given.get(COUNTS)) : composition(given, given.get(N));
  }

  /** The same where the length is known. */
  static Composition composition(Arguments given, int n) {
    return given.has(COUNTS)
        ? Composition.of(given.get(COUNTS)).requireLength(n)
        : given.has(WEIGHT)
            ? Composition.ofWeight(n, given.get(WEIGHT))
            : Composition.equal(n, given.get(LAMBDA));
  }

  /** GF(q). */
  static Field field(Arguments given) {
    return Field.of(given.get(Q));
  }

  /** From a user's matrix, or else of order n. */
  static Hadamard hadamard(Arguments given) {
    return given.has(MATRIX) ? Hadamard.checked(given.get(MATRIX)) : Hadamard.of(given.get(N));
  }

  /** All the unnamed arrays, repeated {@code copies} times. */
  static List<FrequencyArray> arrays(Arguments given) {
    List<FrequencyArray> arrays = new ArrayList<>();
    do {
      arrays.add(given.get(ARRAYS));
    } while (given.has(ARRAYS));
    int copies =
        InputException.inRange(
            "copies", given.get(COPIES, 1), 1, Composition.MAX_LENGTH / arrays.size());
    return Collections.nCopies(copies, arrays).stream().flatMap(List::stream).toList();
  }

  /** The transversal packing of each type, from distance and packing. */
  static Function<List<BigInteger>, Packing> packings(Arguments given) {
    int distance = given.get(DISTANCE, 1);
    if (!given.has(PACKING)) {
      return type -> Packing.of(type, distance);
    }
    UserMatrix matrix = given.get(PACKING);
    Packing packing =
        Packing.checked(matrix, InputException.inRange("distance", distance, 1, matrix.width()));
    return type -> {
      Packing.requireType(matrix, type);
      return packing;
    };
  }
}

package fpa.report;

import fpa.array.UserMatrix;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.design.Hadamard;
import fpa.design.Squares;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import fpa.format.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Recognizes a small table that is not an array as stored, but gives one. */
@Internal
public final class Hints {
  private static final int MAX_SIDE = 4096;
  private static final int MAX_ENTRIES = 1 << 20;

  private Hints() {}

  public static List<String> of(Reading reading, Verdict verdict, String path, boolean transposed) {
    boolean mayBeSquares =
        verdict.lambda().isPresent()
            && Math.min(verdict.rows(), verdict.n()) == verdict.symbols()
            && verdict.rows() != verdict.n()
            && verdict.symbols() > 2;
    if ((verdict.lambda().isPresent() && !mayBeSquares)
        || Math.max(verdict.rows(), verdict.n()) > MAX_SIDE
        || verdict.rows() * verdict.n() > MAX_ENTRIES
        || verdict.rows() == 1) {
      return List.of();
    }
    UserMatrix table = reading.table();
    String file =
        "file(\""
            + (path.equals("-") ? "FILE" : path).replace("\"", "\"\"").replace("'", "'\\''")
            + "\")";
    List<String> hints = new ArrayList<>();
    if (mayBeSquares) {
      attempt(() -> Squares.checked(table))
          .ifPresent(
              squares ->
                  hints.add(
                      "these are "
                          + squares.count()
                          + " mutually orthogonal Latin squares of order "
                          + squares.order()
                          + "; try: fpa build 'mofs("
                          + file
                          + ")' --out a.txt"));
      return hints;
    }
    Verdict columns = new Verifier(Runner.inProcess(1)).verify(table.transposed().rows());
    if (columns.valid() && columns.symbols() > 1) {
      hints.add(
          "the columns form an array of "
              + columns.rows()
              + " rows with n = "
              + columns.n()
              + ", lambda = "
              + columns.lambda().orElseThrow()
              + " and distance "
              + columns.distance().orElse(columns.n())
              + (transposed ? "; leave out --transpose" : "; pass --transpose"));
    }
    attempt(() -> Hadamard.checked(table))
        .ifPresent(
            matrix ->
                hints.add(
                    "this is a Hadamard matrix of order "
                        + matrix.order()
                        + ", which gives "
                        + (2 * matrix.order() - 2)
                        + " rows: fpa build 'hadamard("
                        + file
                        + ")' --out a.txt"));
    return hints;
  }

  private static <T> Optional<T> attempt(Supplier<T> checker) {
    try {
      return Optional.of(checker.get());
    } catch (InputException isNot) {
      return Optional.empty();
    }
  }
}

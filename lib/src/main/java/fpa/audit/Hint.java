package fpa.audit;

import fpa.array.Composition;
import fpa.array.UserMatrix;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.design.Hadamard;
import fpa.design.Squares;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import fpa.format.input.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a small matrix is, when it is no array as stored but gives one. */
@Internal
public sealed interface Hint {
  /** These keep the checks well under a second. */
  int MAX_SIDE = 4096;

  int MAX_ENTRIES = 1 << 20;

  record LatinSquares(int count, int order) implements Hint {}

  record ColumnsFormArray(Verdict columns) implements Hint {}

  /** The rows share counts that are not equal. */
  record UnequalCounts(Composition counts) implements Hint {}

  record HadamardMatrix(int order) implements Hint {
    public int rows() {
      return 2 * order - 2;
    }
  }

  static List<Hint> of(Reading reading, Verdict verdict, boolean countsAsked) {
    return Stream.concat(
            ofMatrix(reading, verdict).stream(),
            verdict
                .counts()
                .filter(counts -> !countsAsked && !counts.hasEqualCounts())
                .map(UnequalCounts::new)
                .stream())
        .toList();
  }

  private static List<Hint> ofMatrix(Reading reading, Verdict verdict) {
    boolean mayBeSquares =
        verdict.lambda().isPresent()
            && Math.min(verdict.rows(), verdict.n()) == verdict.symbols()
            && verdict.rows() != verdict.n()
            && verdict.symbols() > 2;
    if (((verdict.lambda().isPresent() || verdict.valid()) && !mayBeSquares)
        || Math.max(verdict.rows(), verdict.n()) > MAX_SIDE
        || verdict.rows() * verdict.n() > MAX_ENTRIES
        || verdict.rows() == 1) {
      return List.of();
    }
    UserMatrix matrix = reading.table();
    if (mayBeSquares) {
      return attempt(
          () -> {
            Squares squares = Squares.checked(matrix);
            return new LatinSquares(squares.count(), squares.order());
          });
    }
    List<Hint> hints = new ArrayList<>();
    Verdict columns = new Verifier(Runner.inProcess(1)).verify(matrix.transposed().rows());
    if (columns.valid() && columns.symbols() > 1) {
      hints.add(new ColumnsFormArray(columns));
    }
    hints.addAll(attempt(() -> new HadamardMatrix(Hadamard.checked(matrix).order())));
    return hints;
  }

  private static List<Hint> attempt(Supplier<Hint> checker) {
    try {
      return List.of(checker.get());
    } catch (InputException isNot) {
      return List.of();
    }
  }
}

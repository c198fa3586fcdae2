package fpa.derive.semidefinite;

import fpa.bound.semidefinite.Dual;
import fpa.bound.semidefinite.Program;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/**
 * Solves a program in floating point, and rounds its dual to few vectors of few digits. The program
 * is solved again on the span of the dual's largest eigenvectors, since merely dropping the others
 * would break inequalities whose slack is tiny beside the bound.
 */
final class DualSearch {
  /** The share of the bound that a shorter certificate may give away. */
  private static final double LOSS = 1e-4;

  /** With two symbols the literature has these bounds to the last digit. */
  private static final double LOSS_ON_TRIPLES = 1e-6;

  /** Eigenvalues of the dual are kept above these multiples of μ, in turn. */
  private static final double[] FLOORS = {30, 0.3, 0.003, 0};

  /** A block of the program, in a basis whose columns are vectors of that block. */
  private record Part(int block, DMatrixRMaj basis, Pencil pencil) {
    Part in(DMatrixRMaj columns) {
      return new Part(block, Spectrum.times(basis, columns), pencil.in(columns));
    }
  }

  private final Program program;
  private final int d;
  private final int[] allowed;
  private final double[] start;

  private DualSearch(Program program, int d) {
    this.program = program;
    this.d = d;
    allowed = program.allowed(d);
    // A code that takes each word with so small a chance is strictly inside every block.
    double chance =
        0.25
            / program.variables().stream()
                .filter(variable -> variable.distance() < d)
                .mapToDouble(variable -> variable.pairs().doubleValue())
                .sum();
    start =
        Arrays.stream(allowed)
            .mapToDouble(i -> Math.pow(chance, program.variables().get(i).others()))
            .toArray();
  }

  /** Vectors that prove less than a limit, if any are found. */
  static Optional<Dual> below(Program program, int d, BigInteger limit) {
    return new DualSearch(program, d).below(limit);
  }

  private Optional<Dual> below(BigInteger limit) {
    double[] c = new double[allowed.length];
    Arrays.setAll(c, i -> start[i] * program.variables().get(allowed[i]).pairs().doubleValue());
    List<Part> parts =
        IntStream.range(0, program.blocks().size()).boxed().flatMap(b -> part(b).stream()).toList();
    double most = limit.doubleValue() * (1 - 1e-6);
    InteriorPoint whole =
        new InteriorPoint(c, parts.stream().map(Part::pencil).toList(), 10 * most);
    if (!whole.solve(1e-7, most)) {
      return Optional.empty();
    }
    double loss =
        program.variables().stream().anyMatch(each -> each.others() == 2) ? LOSS_ON_TRIPLES : LOSS;
    double aim = Math.min(limit.doubleValue(), Math.floor(whole.value() * (1 + loss)) + 1);
    Optional<Dual> best = Optional.empty();
    for (double floor : FLOORS) {
      List<Part> fewer = new ArrayList<>();
      for (int b = 0; b < parts.size(); b++) {
        DMatrixRMaj kept = whole.dual(b).scaled(floor * whole.mu(), value -> 1);
        if (kept.numCols > 0) {
          fewer.add(parts.get(b).in(kept));
        }
      }
      InteriorPoint again =
          new InteriorPoint(c, fewer.stream().map(Part::pencil).toList(), 10 * most);
      if (again.solve(Math.min(1e-5, (aim / whole.value() - 1) / 4), aim)) {
        for (int digits = 4; digits <= 17; digits++) {
          Dual dual = round(fewer, again, digits);
          BigInteger bound = dual.bound(program, d).orElse(limit);
          if (bound.compareTo(limit) < 0) {
            if (bound.doubleValue() < aim) {
              return Optional.of(dual);
            }
            best = Optional.of(dual);
            limit = bound;
          }
        }
      }
    }
    return best;
  }

  /** The rows of a block that are not zero, in a basis where it starts as the identity. */
  private Optional<Part> part(int number) {
    Program.Block block = program.blocks().get(number);
    double[][] entries = new double[block.entries().length][allowed.length];
    for (int e = 0; e < entries.length; e++) {
      BigInteger[] exact = block.entries()[e];
      Arrays.setAll(entries[e], i -> exact[allowed[i]].doubleValue() * start[i]);
    }
    Pencil pencil = new Pencil(block.order(), entries);
    double[] ones = InteriorPoint.filled(allowed.length, 1);
    DMatrixRMaj first = pencil.at(ones);
    DMatrixRMaj rows =
        new Spectrum(
                CommonOps_DDRM.extractDiag(first, null).data,
                CommonOps_DDRM.identity(block.order()))
            .scaled(0, value -> 1 / Math.sqrt(value));
    if (rows.numCols == 0) {
      return Optional.empty();
    }
    Part scaled = new Part(number, rows, pencil.in(rows));
    return Optional.of(scaled.in(Spectrum.of(scaled.pencil().at(ones)).power(-0.5)));
  }

  private static Dual round(List<Part> parts, InteriorPoint solved, int digits) {
    List<Dual.Vector> vectors = new ArrayList<>();
    for (int b = 0; b < parts.size(); b++) {
      DMatrixRMaj rows =
          echelon(Spectrum.times(parts.get(b).basis(), solved.dual(b).scaled(0, Math::sqrt)));
      for (int k = 0; k < rows.numRows; k++) {
        vectors.add(
            new Dual.Vector(
                parts.get(b).block(),
                Arrays.stream(CommonOps_DDRM.extractRow(rows, k, null).data)
                    .mapToObj(e -> new BigDecimal(e, new MathContext(digits)).stripTrailingZeros())
                    .toList()));
      }
    }
    return new Dual(vectors);
  }

  /** Rows with the same sum of yyᵀ as these columns, and with zeros below the diagonal. */
  private static DMatrixRMaj echelon(DMatrixRMaj columns) {
    DMatrixRMaj rows = CommonOps_DDRM.transpose(columns, null);
    QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(rows.numRows, rows.numCols);
    return rows.numRows > 1 && qr.decompose(rows.copy()) ? qr.getR(null, true) : rows;
  }
}

package fpa.derive.semidefinite;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.jspecify.annotations.Nullable;

/**
 * Maximizes c·x, for x_0 = 1, x ≥ 0 and positive semidefinite blocks S = Σ x_i A_i, by Mehrotra's
 * predictor and corrector in the direction of Helmberg, Kojima and Monteiro. It starts at x = 1,
 * where S is the identity. Each step changes the basis so that S is so again and the dual Y is
 * diagonal, which keeps the accuracy that the small eigenvalues of S would lose.
 */
final class InteriorPoint {
  private static final int MOST_STEPS = 300;
  private static final double TO_THE_EDGE = 0.75;

  private record Direction(double[] x, double[] z, DMatrixRMaj[] s, DMatrixRMaj[] y) {}

  private final double[] c;
  private final Pencil[] blocks;
  private final DMatrixRMaj[] bases;
  private final double[][] y;
  private final double[] x;

  /** The duals of x ≥ 0. */
  private final double[] z;

  private final int size;

  /** Whether a whole step has met the dual's equations. */
  private boolean feasible;

  /** Starts in the centre, with a dual that is not yet feasible. */
  InteriorPoint(double[] c, List<Pencil> pencils, double mu) {
    this.c = c;
    blocks = pencils.toArray(Pencil[]::new);
    bases =
        pencils.stream()
            .map(each -> CommonOps_DDRM.identity(each.order()))
            .toArray(DMatrixRMaj[]::new);
    y = pencils.stream().map(each -> filled(each.order(), mu)).toArray(double[][]::new);
    x = filled(c.length, 1);
    z = filled(c.length, mu);
    z[0] = 0;
    size = c.length - 1 + pencils.stream().mapToInt(Pencil::order).sum();
  }

  static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  /**
   * Goes on to a relative gap, or as far as rounding allows. Says whether it stayed below a limit.
   */
  boolean solve(double gap, double limit) {
    try {
      boolean close = false;
      for (int i = 0; i < MOST_STEPS && value() < limit && !(close && feasible); i++) {
        // If μ fell before the dual is feasible, the steps would jam at the edge.
        step(close || !feasible);
        close = mu() * size < gap * value();
      }
    } catch (ArithmeticException lostAccuracy) {
      // The last point stands, and the exact check says what it is worth.
    }
    return value() < limit;
  }

  /** A value that the program reaches. */
  double value() {
    return IntStream.range(0, c.length).mapToDouble(i -> c[i] * x[i]).sum();
  }

  /** The mean product of a primal and a dual eigenvalue. */
  double mu() {
    return (Arrays.stream(y).flatMapToDouble(Arrays::stream).sum()
            + IntStream.range(0, c.length).mapToDouble(i -> z[i] * x[i]).sum())
        / size;
  }

  /** A block of the dual, in the basis of the start. */
  Spectrum dual(int block) {
    return Spectrum.of(
        Spectrum.congruent(
            CommonOps_DDRM.diag(y[block]), CommonOps_DDRM.transpose(bases[block], null)));
  }

  private void step(boolean onlyCentre) {
    LinearSolverDense<DMatrixRMaj> newton = newton();
    Direction full =
        onlyCentre ? direction(newton, mu(), direction(newton, mu(), null)) : corrected(newton);
    double primal = primalStep(full);
    double dual = dualStep(full);
    DMatrixRMaj[] changes = new DMatrixRMaj[blocks.length];
    double[][] diagonals = new double[blocks.length][];
    for (int b = 0; b < blocks.length; b++) {
      Spectrum s =
          Spectrum.of(
              CommonOps_DDRM.add(CommonOps_DDRM.identity(y[b].length), primal, full.s[b], null));
      Spectrum next =
          Spectrum.of(
              Spectrum.congruent(
                  CommonOps_DDRM.add(CommonOps_DDRM.diag(y[b]), dual, full.y[b], null),
                  s.power(0.5)));
      changes[b] = Spectrum.times(s.power(-0.5), next.power(0));
      diagonals[b] = next.values();
    }
    for (int b = 0; b < blocks.length; b++) {
      blocks[b] = blocks[b].in(changes[b]);
      bases[b] = Spectrum.times(bases[b], changes[b]);
      y[b] = diagonals[b];
    }
    feasible |= dual >= 1;
    Arrays.setAll(x, i -> x[i] + primal * full.x[i]);
    Arrays.setAll(z, i -> z[i] + dual * full.z[i]);
  }

  private Direction corrected(LinearSolverDense<DMatrixRMaj> newton) {
    Direction predictor = direction(newton, 0, null);
    double reach = Math.min(primalStep(predictor), dualStep(predictor));
    return direction(newton, mu() * Math.max(0.1, (1 - reach) * (1 - reach)), predictor);
  }

  /** The system for the change of x. Its first row only keeps x_0 as it is. */
  private LinearSolverDense<DMatrixRMaj> newton() {
    double[][] sums = new double[c.length][c.length];
    for (int b = 0; b < blocks.length; b++) {
      blocks[b].addProducts(y[b], sums);
    }
    DMatrixRMaj system = CommonOps_DDRM.identity(c.length);
    for (int i = 1; i < c.length; i++) {
      sums[i][i] += z[i] / x[i];
      for (int j = 1; j <= i; j++) {
        system.set(i, j, sums[i][j]);
        system.set(j, i, sums[i][j]);
      }
    }
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(c.length);
    if (!solver.setA(system)) {
      throw new ArithmeticException("not positive definite");
    }
    return solver;
  }

  /** Towards the centre with this μ, less the second-order term of a predictor. */
  private Direction direction(
      LinearSolverDense<DMatrixRMaj> newton, double mu, @Nullable Direction predictor) {
    double[] dz = new double[c.length];
    Arrays.setAll(dz, i -> (mu - (predictor == null ? 0 : predictor.x[i] * predictor.z[i])) / x[i]);
    double[] right = new double[c.length];
    Arrays.setAll(right, i -> c[i] + dz[i]);
    DMatrixRMaj[] dy = new DMatrixRMaj[blocks.length];
    for (int b = 0; b < blocks.length; b++) {
      dy[b] = CommonOps_DDRM.diag(filled(y[b].length, mu));
      if (predictor != null) {
        subtractSymmetric(dy[b], predictor.y[b], predictor.s[b]);
      }
      blocks[b].addTraces(dy[b], right);
    }
    right[0] = 0;
    DMatrixRMaj solution = new DMatrixRMaj(c.length, 1);
    newton.solve(new DMatrixRMaj(right), solution);
    double[] dx = solution.data;
    Arrays.setAll(dz, i -> i == 0 ? 0 : dz[i] - z[i] - z[i] * dx[i] / x[i]);
    DMatrixRMaj[] ds = new DMatrixRMaj[blocks.length];
    for (int b = 0; b < blocks.length; b++) {
      ds[b] = blocks[b].at(dx);
      DMatrixRMaj now = CommonOps_DDRM.diag(y[b]);
      CommonOps_DDRM.subtractEquals(dy[b], now);
      subtractSymmetric(dy[b], now, ds[b]);
    }
    return new Direction(dx, dz, ds, dy);
  }

  private static void subtractSymmetric(DMatrixRMaj from, DMatrixRMaj a, DMatrixRMaj b) {
    CommonOps_DDRM.multAdd(-0.5, a, b, from);
    CommonOps_DDRM.multAdd(-0.5, b, a, from);
  }

  private double primalStep(Direction direction) {
    return length(x, direction.x, Arrays.stream(direction.s));
  }

  private double dualStep(Direction direction) {
    return length(
        z,
        direction.z,
        IntStream.range(0, blocks.length)
            .mapToObj(
                b ->
                    Spectrum.congruent(
                        direction.y[b],
                        CommonOps_DDRM.diag(
                            Arrays.stream(y[b]).map(e -> 1 / Math.sqrt(e)).toArray()))));
  }

  /** How far the values, and the identity in each block, can change and stay positive. */
  private static double length(double[] values, double[] changes, Stream<DMatrixRMaj> blocks) {
    double least =
        DoubleStream.concat(
                IntStream.range(1, values.length).mapToDouble(i -> changes[i] / values[i]),
                blocks.mapToDouble(block -> Spectrum.of(block).least()))
            .min()
            .orElse(0);
    return TO_THE_EDGE / Math.max(TO_THE_EDGE, -least);
  }
}

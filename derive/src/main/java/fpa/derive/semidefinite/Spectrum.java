package fpa.derive.semidefinite;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvalues of a symmetric matrix, and its eigenvectors as columns. */
record Spectrum(double[] values, DMatrixRMaj vectors) {
  static Spectrum of(DMatrixRMaj matrix) {
    int order = matrix.numRows;
    EigenDecomposition_F64<DMatrixRMaj> found = DecompositionFactory_DDRM.eig(order, true, true);
    if (!Double.isFinite(CommonOps_DDRM.elementSum(matrix)) || !found.decompose(matrix.copy())) {
      throw new ArithmeticException("no eigenvalues");
    }
    Spectrum spectrum = new Spectrum(new double[order], new DMatrixRMaj(order, order));
    for (int k = 0; k < order; k++) {
      spectrum.values[k] = found.getEigenvalue(k).real;
      CommonOps_DDRM.insert(found.getEigenVector(k), spectrum.vectors, 0, k);
    }
    return spectrum;
  }

  double least() {
    return Arrays.stream(values).min().orElseThrow();
  }

  /** The eigenvectors of the values above a floor, each times a function of its value. */
  DMatrixRMaj scaled(double floor, DoubleUnaryOperator factor) {
    int[] kept = IntStream.range(0, values.length).filter(k -> values[k] > floor).toArray();
    DMatrixRMaj columns = new DMatrixRMaj(values.length, kept.length);
    for (int k = 0; k < kept.length; k++) {
      for (int s = 0; s < values.length; s++) {
        columns.set(s, k, vectors.get(s, kept[k]) * factor.applyAsDouble(values[kept[k]]));
      }
    }
    return columns;
  }

  /** The eigenvectors, each times a power of its value, which must be positive. */
  DMatrixRMaj power(double exponent) {
    if (!(least() > 0)) {
      throw new ArithmeticException("not positive definite");
    }
    return scaled(0, value -> Math.pow(value, exponent));
  }

  static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.mult(a, b, null);
  }

  /** BᵀAB. */
  static DMatrixRMaj congruent(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.multTransA(b, times(a, b), null);
  }
}

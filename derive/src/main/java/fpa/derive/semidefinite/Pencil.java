package fpa.derive.semidefinite;

import fpa.bound.semidefinite.Program;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** The matrices of one block in floating point, with each entry as a vector over the variables. */
record Pencil(int order, double[][] entries) {
  /** The matrices BᵀAB. */
  Pencil in(DMatrixRMaj basis) {
    int variables = entries[0].length;
    double[][] result = new double[Program.at(basis.numCols, 0)][variables];
    double[][] column = new double[order][variables];
    for (int k = 0; k < basis.numCols; k++) {
      for (int s = 0; s < order; s++) {
        Arrays.fill(column[s], 0);
        for (int t = 0; t < order; t++) {
          addMultiple(column[s], basis.get(t, k), entries[Program.at(s, t)]);
        }
        for (int j = 0; j <= k; j++) {
          addMultiple(result[Program.at(k, j)], basis.get(s, j), column[s]);
        }
      }
    }
    return new Pencil(basis.numCols, result);
  }

  /** Σ x_i A_i. */
  DMatrixRMaj at(double[] x) {
    DMatrixRMaj sum = new DMatrixRMaj(order, order);
    for (int s = 0; s < order; s++) {
      for (int t = 0; t <= s; t++) {
        double[] entry = entries[Program.at(s, t)];
        double value = 0;
        for (int i = 0; i < x.length; i++) {
          value += x[i] * entry[i];
        }
        sum.set(s, t, value);
        sum.set(t, s, value);
      }
    }
    return sum;
  }

  /** Adds the trace of A_i·Y to each sum. */
  void addTraces(DMatrixRMaj y, double[] sums) {
    for (int s = 0; s < order; s++) {
      for (int t = 0; t < order; t++) {
        addMultiple(sums, y.get(s, t), entries[Program.at(s, t)]);
      }
    }
  }

  /** Adds the trace of A_i·diag(y)·A_j to the lower triangle, four entries at a time for speed. */
  void addProducts(double[] y, double[][] sums) {
    double[] weights = new double[entries.length + 3];
    for (int s = 0; s < order; s++) {
      for (int t = 0; t <= s; t++) {
        weights[Program.at(s, t)] = s == t ? y[s] : y[s] + y[t];
      }
    }
    int last = entries.length - 1;
    for (int i = 0; i < sums.length; i++) {
      double[] row = sums[i];
      for (int e = 0; e <= last; e += 4) {
        double[] a = entries[e];
        double[] b = entries[Math.min(last, e + 1)];
        double[] c = entries[Math.min(last, e + 2)];
        double[] d = entries[Math.min(last, e + 3)];
        addMultiples(row, i + 1, weights[e] * a[i], a, weights[e + 1] * b[i], b);
        addMultiples(row, i + 1, weights[e + 2] * c[i], c, weights[e + 3] * d[i], d);
      }
    }
  }

  private static void addMultiples(
      double[] sum, int length, double x, double[] a, double y, double[] b) {
    if (x != 0 || y != 0) {
      for (int i = 0; i < length; i++) {
        sum[i] += x * a[i] + y * b[i];
      }
    }
  }

  private static void addMultiple(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }
}

package fpa.constructions;

import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowReader;
import fpa.design.OrthogonalArray;
import java.math.BigInteger;
import java.util.List;

/**
 * Each factor of an orthogonal array with its symbols shifted in all m ways. Renaming symbols keeps
 * two factors orthogonal, so the distance stays n − λ. From a Hadamard matrix these are the rows of
 * H and −H after the first (Theorem 5.2).
 */
final class Rotations extends FrequencyArray {
  private final FactorRows factors;

  Rotations(OrthogonalArray array) {
    this(new FactorRows(array));
  }

  private Rotations(FactorRows factors) {
    super(
        factors.shape(),
        factors.size().multiply(BigInteger.valueOf(factors.shape().symbols())),
        factors.distance());
    this.factors = factors;
  }

  @Override
  public Parts parts() {
    return Parts.equal(size(), BigInteger.valueOf(shape().symbols()), shape().n());
  }

  @Override
  public RowReader reader() {
    CombinedArrays.Reader reader = new CombinedArrays.Reader(List.of(factors));
    int m = shape().symbols();
    return (index, row) -> {
      int[] factor = reader.row(0, index / m);
      int shift = (int) (index % m);
      for (int place = 0; place < row.length; place++) {
        row[place] = factor[place] + shift - (factor[place] + shift < m ? 0 : m);
      }
    };
  }
}

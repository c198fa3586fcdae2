package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;
import static fpa.construct.builtin.Parameters.LAMBDA;

import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.construct.signature.Construction;
import fpa.core.InputException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Splits each symbol into λ/l, taking its places from left to right l at a time. The cyclic shifts
 * of the new symbols turn a row into a part of λ/l rows that differ everywhere (Theorem 4.1).
 */
final class Split extends FrequencyArray {
  static final Construction SPLIT =
      Construction.array("split")
          .form(ARRAY, LAMBDA)
          .theorem("4.1")
          .summary("Splits each symbol to reach frequency L; rows multiply by the ratio.")
          .example("split(hadamard(n=12),lambda=3)")
          .builds(given -> new Split(given.get(ARRAY), given.get(LAMBDA)));

  private final FrequencyArray inner;
  private final int pieces;

  Split(FrequencyArray inner, int lambda) {
    super(
        new Shape(inner.shape().n(), divisor(lambda, inner.shape().lambda())),
        inner.size().multiply(BigInteger.valueOf(inner.shape().lambda() / lambda)),
        inner.distance());
    this.inner = inner;
    this.pieces = inner.shape().lambda() / lambda;
  }

  private static int divisor(int lambda, int whole) {
    if (lambda < 1 || whole % lambda != 0) {
      throw new InputException(
          "lambda = " + lambda + " does not divide the array's lambda = " + whole);
    }
    return lambda;
  }

  @Override
  public Parts parts() {
    return Parts.equal(size(), BigInteger.valueOf(pieces), shape().n());
  }

  @Override
  public RowReader reader() {
    CombinedArrays.Reader reader = new CombinedArrays.Reader(List.of(inner));
    int[] seen = new int[inner.shape().symbols()];
    return (index, row) -> split(reader.row(0, index / pieces), (int) (index % pieces), seen, row);
  }

  private void split(int[] coarse, int shift, int[] seen, int[] row) {
    Arrays.fill(seen, 0);
    for (int place = 0; place < row.length; place++) {
      row[place] =
          coarse[place] * pieces + (seen[coarse[place]]++ / shape().lambda() + shift) % pieces;
    }
  }

  /** A row misses wherever the row that it came from has no piece in the mask. */
  @Override
  public Optional<RowLocator> locator() {
    int[] sizes = IntStream.range(0, inner.shape().symbols()).map(symbol -> pieces).toArray();
    return inner
        .locator()
        .map(rows -> rows.below(BigInteger.valueOf(RowLocator.MAX_INDEX / pieces + 1)))
        .map(
            rows ->
                (masks, radius) -> {
                  List<RowLocator.Located> found = new ArrayList<>();
                  for (RowLocator.Located coarse :
                      rows.within(CombinedArrays.joined(masks, sizes), radius)) {
                    for (int shift = 0; shift < pieces; shift++) {
                      int[] row = new int[masks.length];
                      split(coarse.row(), shift, new int[sizes.length], row);
                      if (RowLocator.misses(masks, row) <= radius) {
                        found.add(new RowLocator.Located(coarse.index() * pieces + shift, row));
                      }
                    }
                  }
                  return found;
                });
  }
}

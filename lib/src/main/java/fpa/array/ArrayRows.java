package fpa.array;

import fpa.core.Counting;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.List;

/** Some consecutive rows of an array, computed by the workers. */
@Internal
public record ArrayRows(String name, FrequencyArray array, long from, long rows, int perPiece)
    implements RowSource {
  /** In pieces that suit the verifier. */
  public ArrayRows(FrequencyArray array, long from, long rows) {
    this(array, from, rows, RowSource.rowsPerPiece(rows, array.composition().n()));
  }

  public ArrayRows(FrequencyArray array, long from, long rows, int perPiece) {
    this("the array", array, from, rows, perPiece);
  }

  /** All rows, under a name for messages. */
  public static ArrayRows named(String name, FrequencyArray array) {
    long rows = array.size().longValueExact();
    return new ArrayRows(
        name, array, 0, rows, RowSource.rowsPerPiece(rows, array.composition().n()));
  }

  @Override
  public List<int[]> sample() {
    return List.of(array.row(from));
  }

  @Override
  public int length() {
    return array.composition().n();
  }

  @Override
  public List<int[]> symmetries() {
    return array.size().equals(BigInteger.valueOf(rows)) ? array.symmetries() : List.of();
  }

  @Override
  public long estimatedRows() {
    return rows;
  }

  @Override
  public int pieces() {
    return Math.toIntExact(Counting.ceilDiv(rows, perPiece));
  }

  @Override
  public Cursor open(int piece) {
    RowReader reader = array.reader();
    long first = (long) piece * perPiece;
    return RowSource.cursor(
        Math.min(perPiece, rows - first), (index, row) -> reader.read(from + first + index, row));
  }
}

package fpa.format;

import fpa.array.RowSource;
import fpa.array.Shape;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;

/** The rows of a text file, in pieces cut by byte offset. */
@Internal
public final class TextRows implements RowSource {
  private final InputFile file;
  private final int[] firstRow;
  private final long rowBytes;
  private final long pieceBytes;

  private TextRows(InputFile file, int[] firstRow, long rowBytes, long pieceBytes) {
    this.file = file;
    this.firstRow = firstRow;
    this.rowBytes = rowBytes;
    this.pieceBytes = pieceBytes;
  }

  /** Reads the first row only. */
  public static TextRows open(Path path) {
    InputFile file = InputFile.of(path);
    try (IntegerLines lines = new IntegerLines(file, 0, file.size())) {
      try {
        int[] row = new int[Shape.MAX_LENGTH];
        int n = lines.read(row);
        if (n == 0) {
          throw new InputException(path + " is empty: it holds no rows");
        }
        if (n == 1 && (row[0] < 0 || row[0] > 1 || hasOtherLabel(lines, row[0]))) {
          throw new InputException(
              path
                  + " has a single number on its first row: put spaces or commas between the"
                  + " symbols, with no header (digit strings and bit masks are not read)");
        }
        // A padded first row must not make the pieces larger than a heap.
        long rowBytes = Math.min(n == 1 ? 2 : lines.rowBytes(), 8L * n);
        long pieceBytes = rowBytes * RowSource.rowsPerPiece(file.size() / rowBytes, n);
        return new TextRows(file, Arrays.copyOf(row, n), rowBytes, pieceBytes);
      } catch (BadLine fault) {
        throw lines.locate(fault);
      }
    }
  }

  private static boolean hasOtherLabel(IntegerLines lines, int label) {
    int[] row = new int[1];
    return lines.next(row) && row[0] != label;
  }

  /** The same rows, cut elsewhere. */
  TextRows withPieceBytes(long bytes) {
    return new TextRows(file, firstRow, rowBytes, bytes);
  }

  /** Passes over the whole file on this thread. The array given to the action is reused. */
  public void forEachRow(Consumer<int[]> action) {
    try (IntegerLines lines = new IntegerLines(file, 0, file.size())) {
      try {
        int[] row = new int[firstRow.length];
        while (lines.next(row)) {
          action.accept(row);
        }
      } catch (BadLine fault) {
        throw lines.locate(fault);
      }
    }
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public boolean hasLines() {
    return true;
  }

  @Override
  public int[] firstRow() {
    return firstRow.clone();
  }

  @Override
  public long estimatedRows() {
    return Counting.ceilDiv(file.size(), rowBytes);
  }

  @Override
  public int pieces() {
    return Math.toIntExact(Counting.ceilDiv(file.size(), pieceBytes));
  }

  @Override
  public Cursor open(int piece) {
    return new IntegerLines(file, piece * pieceBytes, (piece + 1) * pieceBytes);
  }
}

package fpa.array;

import fpa.core.Internal;
import java.io.Serializable;

/** Rows of integer labels, in consecutive pieces that workers read independently. */
@Internal
public interface RowSource extends Serializable {
  /** Reads one piece. */
  interface Cursor extends AutoCloseable {
    /**
     * Fills the array with the next row, or returns false at the end of the piece.
     *
     * @throws BadLine if the current line is no row of this length
     */
    boolean next(int[] row);

    /** The lines of this piece read so far, the current one included. */
    long lines();

    @Override
    default void close() {}
  }

  /** A fault in the current line. Its number is known only once the earlier pieces are counted. */
  final class BadLine extends RuntimeException {
    /** The message goes on from "line 7". */
    public BadLine(String message) {
      super(message);
    }
  }

  /** What to call it in a message. */
  String name();

  /** Whether a cursor's lines are lines of a file. */
  default boolean hasLines() {
    return false;
  }

  int[] firstRow();

  long estimatedRows();

  int pieces();

  Cursor open(int piece);

  /**
   * Rows to a piece: enough that comparing two pieces outweighs laying them out, and few enough to
   * give every core work and keep a piece within 16M symbols.
   */
  static int rowsPerPiece(long rows, int n) {
    return (int) Math.min(Math.min(1 << 17, (1 << 24) / n), Math.max(4096, rows / 6 + 1));
  }
}

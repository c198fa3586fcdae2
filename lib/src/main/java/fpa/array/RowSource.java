package fpa.array;

import fpa.core.InputException;
import fpa.core.Internal;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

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

    /** The first few lines of this piece that were passed over and are not blank. */
    default long[] skipped() {
      return new long[0];
    }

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

  /** How many skipped lines are named. */
  int NAMED_SKIPS = 20;

  /** What to call it in a message. */
  String name();

  /** One or more of the first rows. */
  List<int[]> sample();

  long estimatedRows();

  int pieces();

  Cursor open(int piece);

  default int length() {
    return sample().get(0).length;
  }

  /**
   * Permutations of the places and then the symbols that are said to map rows to rows. The verifier
   * proves it.
   */
  default List<int[]> symmetries() {
    return List.of();
  }

  /** How the input writes a label. */
  default String label(int label) {
    return String.valueOf(label);
  }

  /** How the input writes each label, unless all are integers. */
  default Map<Integer, String> spellings() {
    return Map.of();
  }

  /** Whether lines are counted anew from this piece. */
  default boolean startsFile(int piece) {
    return piece == 0;
  }

  /** Names a line, as in "line 7", or gives "" if the input has no lines. */
  default String line(int piece, long line) {
    return "";
  }

  /** The number in the user's file of a line that the cursors counted. */
  default long original(long line) {
    return line;
  }

  /** Refuses the input if its header claims another number of rows. */
  default void confirm(long rows) {}

  /** The refusal of an unreadable line. */
  default InputException refuse(int piece, long line, String fault) {
    String where = line(piece, line);
    return new InputException(
        name() + ": " + (where.isEmpty() ? "row " + line : where) + " " + fault);
  }

  /** Passes over all rows on this thread. The array given to the action is reused. */
  default void forEachRow(Consumer<int[]> action) {
    forEachRow(action, Long.MAX_VALUE);
  }

  /** The same, up to so many rows. */
  default void forEachRow(Consumer<int[]> action, long most) {
    int[] row = new int[length()];
    long rows = 0;
    long lines = 0;
    for (int piece = 0; piece < pieces(); piece++) {
      lines = startsFile(piece) ? 0 : lines;
      try (Cursor cursor = open(piece)) {
        try {
          for (; cursor.next(row); rows++) {
            if (rows == most) {
              return;
            }
            action.accept(row);
          }
        } catch (BadLine fault) {
          throw refuse(piece, lines + cursor.lines(), String.valueOf(fault.getMessage()));
        }
        lines += cursor.lines();
      }
    }
    confirm(rows);
  }

  /** A cursor over so many rows that are computed by index. */
  static Cursor cursor(long count, RowReader reader) {
    return new Cursor() {
      private long done;

      @Override
      public boolean next(int[] row) {
        if (done == count) {
          return false;
        }
        reader.read(done++, row);
        return true;
      }

      @Override
      public long lines() {
        return done;
      }
    };
  }

  /**
   * Rows to a piece: enough that comparing two pieces outweighs laying them out, and few enough to
   * give every core work. Pieces of a huge array grow, so that one driver can schedule their pairs.
   * Checkpoints depend on these sizes.
   */
  static int rowsPerPiece(long rows, int n) {
    int usual = RowBlock.scanRows(n);
    return (int)
        Math.min(Math.max(4096, rows / 6 + 1), Math.max(usual, Math.min(8L * usual, rows / 512)));
  }
}

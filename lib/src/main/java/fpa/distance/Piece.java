package fpa.distance;

import fpa.array.RowBlock;
import fpa.core.Internal;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** One piece of the input, packed, with what was learned in reading it. */
@Internal
public record Piece(int index, RowBlock block, Summary summary) {
  /** Something wrong at a row and line, both counted from 1 within the piece. */
  public record Fault(long row, long line, String message) implements Serializable {}

  /**
   * All that the driver learns of a piece.
   *
   * @param unreadable the line at which reading stopped
   * @param different the first row whose composition is not that of row 1
   */
  public record Summary(
      long rows, long lines, @Nullable Fault unreadable, @Nullable Fault different)
      implements Serializable {}
}

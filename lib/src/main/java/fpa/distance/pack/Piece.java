package fpa.distance.pack;

import fpa.array.RowBlock;
import fpa.core.Internal;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One piece of the input, packed, with what was learned in reading it. Kryo cannot build records.
 */
@Internal
public final class Piece implements Serializable {
  /** Something wrong at a row and line, both counted from 1 within the piece. */
  public static final class Fault implements Serializable {
    final long row;
    final long line;
    final String message;

    Fault(long row, long line, String message) {
      this.row = row;
      this.line = line;
      this.message = message;
    }
  }

  /** All that the driver learns of a piece. */
  public static final class Summary implements Serializable {
    long rows;
    long lines;
    long[] skipped = new long[0];

    /** The labels that the usual composition lacks. */
    int[] otherLabels = new int[0];

    /** A hash of the packed rows, by which a checkpoint knows its input. */
    long digest;

    /** The line at which reading stopped. */
    @Nullable Fault unreadable;

    /** The first row whose composition is not the usual one. */
    @Nullable Fault different;
  }

  final int index;
  final RowBlock block;
  final Summary summary = new Summary();

  public Piece(int index, RowBlock block) {
    this.index = index;
    this.block = block;
  }

  public int index() {
    return index;
  }

  public RowBlock block() {
    return block;
  }

  public Summary summary() {
    return summary;
  }
}

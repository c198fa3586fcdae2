package fpa.array;

import fpa.core.Internal;

/** Computes rows by index. It may remember its last row, so each thread takes its own. */
@Internal
public interface RowReader {
  /** Fills the array with a row. Consecutive indices are the fastest. */
  void read(long index, int[] row);
}

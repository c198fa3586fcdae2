package fpa.format;

import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.core.Counting;
import fpa.core.Internal;
import fpa.core.Job;

/** Computes the first rows of an array in the default form, by ranges of indices. */
@Internal
public record WriteJob(FrequencyArray array, long rows) implements Job<byte[]> {
  private static final int TASK_BYTES = 1 << 22;

  private int rowBytes() {
    return PlainText.rowBytes(array.shape());
  }

  @Override
  public String name() {
    return "build rows";
  }

  @Override
  public long tasks() {
    return Counting.ceilDiv(rows, TASK_BYTES / rowBytes());
  }

  @Override
  public double seconds() {
    return 1e-8 * rows * array.shape().n();
  }

  @Override
  public long resultBytes() {
    return TASK_BYTES;
  }

  @Override
  public byte[] run(long task) {
    int rowBytes = rowBytes();
    long from = task * (TASK_BYTES / rowBytes);
    int count = (int) Math.min(TASK_BYTES / rowBytes, rows - from);
    PlainText text = new PlainText(count * rowBytes);
    RowReader reader = array.reader();
    int[] row = new int[array.shape().n()];
    for (int i = 0; i < count; i++) {
      reader.read(from + i, row);
      text.add(row);
    }
    return text.bytes();
  }
}

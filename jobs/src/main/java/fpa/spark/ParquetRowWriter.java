package fpa.spark;

import static java.util.Objects.requireNonNull;

import fpa.core.Internal;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageTypeParser;
import org.jspecify.annotations.Nullable;

/** Writes rows as one column, "row", of Parquet's standard list of 32-bit integers. */
@Internal
public final class ParquetRowWriter extends WriteSupport<int[]> {
  private @Nullable RecordConsumer consumer;

  /** Parquet 1.13, which Spark 3.5 bundles, has only this form. */
  @Override
  @SuppressWarnings("deprecation")
  public WriteContext init(Configuration configuration) {
    return new WriteContext(
        MessageTypeParser.parseMessageType(
            "message rows { required group row (LIST) { repeated group list { required int32"
                + " element; } } }"),
        Map.of());
  }

  @Override
  public void prepareForWrite(RecordConsumer consumer) {
    this.consumer = consumer;
  }

  @Override
  public void write(int[] row) {
    RecordConsumer out = requireNonNull(consumer);
    out.startMessage();
    out.startField("row", 0);
    out.startGroup();
    out.startField("list", 0);
    for (int symbol : row) {
      out.startGroup();
      out.startField("element", 0);
      out.addInteger(symbol);
      out.endField("element", 0);
      out.endGroup();
    }
    out.endField("list", 0);
    out.endGroup();
    out.endField("row", 0);
    out.endMessage();
  }
}

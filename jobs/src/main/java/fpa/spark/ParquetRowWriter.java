package fpa.spark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageTypeParser;
import org.jspecify.annotations.Nullable;

/** Writes rows as one column, "row", of Parquet's standard list of 32-bit integers. */
final class ParquetRowWriter extends WriteSupport<int[]> {
  private static final long ROW_GROUP_BYTES = 1 << 23;

  private @Nullable RecordConsumer consumer;

  /** Writes the rows as one file, and returns its bytes. */
  static long write(OutputStream out, Consumer<Consumer<int[]>> rows) throws IOException {
    ParquetOutput file = new ParquetOutput(out);
    try (ParquetWriter<int[]> writer =
        new Builder(file)
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(ROW_GROUP_BYTES)
            .build()) {
      rows.accept(
          row -> {
            try {
              writer.write(row);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    }
    return file.getPos();
  }

  private static final class Builder extends ParquetWriter.Builder<int[], Builder> {
    Builder(ParquetOutput file) {
      super(file);
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation")
    protected WriteSupport<int[]> getWriteSupport(Configuration configuration) {
      return new ParquetRowWriter();
    }
  }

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

package fpa.cli.command;

import fpa.channel.Codec;
import fpa.cli.engine.Engine;
import fpa.format.write.RowEncoder;
import fpa.report.ProgressBar;
import fpa.report.Report;
import fpa.storage.Outputs;
import fpa.storage.Place;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import picocli.CommandLine.Command;

@Command(
    name = "encode",
    description = "Write any bytes as rows of an array.",
    footer = "  fpa encode 'hadamard(n=16)' --in letter.txt --out sent.txt")
final class EncodeCommand extends MessageCommand {
  /** A minute on two cores. */
  private static final double PRACTICAL_SECONDS = 120;

  @Override
  Report translate(Codec codec, InputStream from, OutputStream to, Engine engine)
      throws IOException {
    Consumer<byte[]> sink = Outputs.sink(to);
    long rows = codec.encode(from, row -> sink.accept(RowEncoder.line(row)));
    double seconds = codec.decodingSeconds(rows);
    String warning =
        !codec.isDecodable()
            ? "decode will refuse these rows, since n times m is past its limit of 2^20"
            : seconds > PRACTICAL_SECONDS
                ? "decoding these rows will take about "
                    + ProgressBar.duration(seconds)
                    + " of one core"
                : null;
    if (warning != null) {
      err().println("fpa: " + warning);
    }
    return new Report()
        .field("decodeSeconds", codec.isDecodable() ? Double.valueOf(Math.ceil(seconds)) : null)
        .field("warning", warning)
        .field("bitsPerRow", codec.bitsPerRow())
        .field("rows", rows)
        .line(
            "wrote " + Place.shown(out) + ": " + rows + " rows of " + codec.bitsPerRow() + " bits");
  }
}

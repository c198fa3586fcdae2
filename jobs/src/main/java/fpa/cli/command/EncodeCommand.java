package fpa.cli.command;

import fpa.channel.Codec;
import fpa.cli.engine.Engine;
import fpa.format.write.RowEncoder;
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
  @Override
  Report translate(Codec codec, InputStream from, OutputStream to, Engine engine)
      throws IOException {
    Consumer<byte[]> sink = Outputs.sink(to);
    long rows = codec.encode(from, row -> sink.accept(RowEncoder.line(row)));
    return new Report()
        .field("bitsPerRow", codec.bitsPerRow())
        .field("rows", rows)
        .line(
            "wrote " + Place.shown(out) + ": " + rows + " rows of " + codec.bitsPerRow() + " bits");
  }
}

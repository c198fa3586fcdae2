package fpa.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.channel.Codec;
import fpa.cli.engine.Engine;
import fpa.core.InputException;
import fpa.report.Report;
import fpa.storage.Place;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import picocli.CommandLine.Command;

@Command(
    name = "decode",
    description =
        "Turn received rows back into bytes. A place holds a symbol, ? for no information, or"
            + " symbols joined by +.",
    footer = "  fpa decode 'hadamard(n=16)' --in received.txt --out letter.txt")
final class DecodeCommand extends MessageCommand {
  @Override
  Report translate(Codec codec, InputStream from, OutputStream to, Engine engine)
      throws IOException {
    codec.requireDecodable();
    Codec.Decoded decoded;
    try {
      decoded = codec.decode(new InputStreamReader(from, UTF_8), to, engine);
    } catch (InputException e) {
      throw new InputException(inputName() + ": " + e.getMessage(), e);
    }
    Report report =
        new Report()
            .field("rows", decoded.rows())
            .field("corrected", decoded.corrected())
            .field("failed", decoded.failed())
            .field("failedLines", decoded.failedLines())
            .field("intact", decoded.intact())
            .line(
                "wrote "
                    + Place.shown(out)
                    + " from "
                    + decoded.rows()
                    + " rows: "
                    + decoded.corrected()
                    + " corrected, "
                    + decoded.failed()
                    + " failed");
    decoded
        .failedLines()
        .forEach(
            line ->
                report.line(
                    "line "
                        + line
                        + " has several nearest rows, none that is near, or one that carries no"
                        + " message; its bits are zeros"));
    if (!decoded.intact()) {
      report.line(
          "the bytes are not those that were sent: the message lacks its end or its checksum");
    }
    if (decoded.failed() > 0 || !decoded.intact()) {
      report.refute();
    }
    return report;
  }
}

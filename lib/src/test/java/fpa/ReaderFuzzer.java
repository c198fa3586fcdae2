package fpa;

import fpa.core.InputException;
import fpa.core.Runner;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import fpa.format.ArrayReader;
import fpa.format.InputFormats;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import java.io.ByteArrayInputStream;

/** Jazzer's target for the array readers: any bytes give rows or a refusal. */
public final class ReaderFuzzer {
  private ReaderFuzzer() {}

  /** The last byte chooses the options, and the rest is the file. */
  public static void fuzzerTestOneInput(byte[] input) {
    read(input);
  }

  static boolean read(byte[] input) {
    int choice = input.length == 0 ? 0 : input[input.length - 1] & 0xFF;
    ReadOptions options =
        choice < 128
            ? ReadOptions.AUTO
            : new ReadOptions(
                InputFormats.names().get(choice % InputFormats.names().size()),
                choice % 5 == 0 ? 4 : 0,
                choice % 7 == 0 ? 1 : -1,
                choice % 11 == 0 ? Boolean.TRUE : null,
                choice % 13 == 0 ? "2" : null,
                choice % 17 == 0);
    try {
      Reading reading =
          new ArrayReader()
              .open(
                  "input",
                  new ByteArrayInputStream(input, 0, Math.max(0, input.length - 1)),
                  options);
      Verdict verdict = new Verifier(Runner.inProcess(1)).verify(reading.source());
      if (verdict.rows() != reading.table().height()) {
        throw new AssertionError("two passes count different rows");
      }
      return true;
    } catch (InputException refused) {
      return false;
    }
  }
}

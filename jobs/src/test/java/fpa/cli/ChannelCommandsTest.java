package fpa.cli;

import static fpa.cli.Run.fpa;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class ChannelCommandsTest {
  @TempDir Path folder;

  @Test
  void aFileComesBackAndAFailureIsNamed() throws IOException {
    Path message = Files.writeString(folder.resolve("message"), "frequency permutation arrays");
    Path sent = folder.resolve("sent");
    Path back = folder.resolve("back");
    assertThat(fpa("encode hadamard(n=16) --json --in", message, "--out", sent).field("bitsPerRow"))
        .isEqualTo("4");
    assertThat(fpa("decode hadamard(n=16) --master local[2] --in", sent, "--out", back).status())
        .isZero();
    assertThat(back).hasSameBinaryContentAs(message);
    Files.writeString(sent, "? ".repeat(16) + "\n" + Files.readString(sent).substring(32));
    Run tie = fpa("decode hadamard(n=16) --overwrite --in", sent, "--out", back);
    assertThat(tie.status()).isEqualTo(1);
    assertThat(tie.out()).contains("line 1 has several nearest rows");
    Files.writeString(sent, "0 1\n", StandardOpenOption.APPEND);
    assertThat(fpa("decode hadamard(n=16) --in", sent, "--out", folder.resolve("none")).err())
        .contains("sent: line 66 has 2 places");
    assertThat(folder.resolve("none")).doesNotExist();
  }

  @Test
  void whatIsEncodedComesBackOrIsWarnedOf() throws IOException {
    Path message = Files.writeString(folder.resolve("message"), "fpa");
    Path sent = folder.resolve("sent");
    Run quick = fpa("encode alternating(n=40) --json --in", message, "--out", sent);
    assertThat(quick.field("warning") + quick.err()).isEqualTo("null");
    assertThat(fpa("decode alternating(n=40) --out - --in", sent).out()).isEqualTo("fpa");
    Run slow =
        fpa("encode shifts(n=2000,lambda=1) --overwrite --json --in", message, "--out", sent);
    assertThat(List.of(slow.field("warning"), slow.err()))
        .allMatch(text -> text.contains("decode will refuse"));
    slow =
        fpa(
            "encode product(mathieu(n=12),mathieu(n=12)) --overwrite --json --in",
            message,
            "--out",
            sent);
    assertThat(slow.json().get("decodeSeconds").getAsDouble()).isPositive();
  }

  @Test
  void aSeedGivesOneCountOnAnyMasterAndFromACheckpoint() {
    String command = "simulate steiner(n=12) --words 30000 --background 0.1 --seed 4 --json";
    JsonObject expected = fpa(command).json();
    assertThat(expected.get("rate").getAsDouble())
        .isBetween(
            expected.getAsJsonArray("interval").get(0).getAsDouble(),
            expected.getAsJsonArray("interval").get(1).getAsDouble());
    assertThat(fpa(command + " --master local[2] --checkpoint", folder).json()).isEqualTo(expected);
    assertThat(fpa(command + " --checkpoint", folder).json()).isEqualTo(expected);
    assertThat(fpa(command.replace("steiner", "hadamard") + " --checkpoint", folder).status())
        .isEqualTo(2);
  }

  @Test
  void aFileNameStaysTextInThePlot() throws Exception {
    Path file = Files.writeString(folder.resolve("<b>&.txt"), "0 1\n1 0\n");
    assertThat(
            fpa(
                    "simulate hadamard(n=8) --words 500 --impulse 0,0.5 --background 0.1,0.2,0.3"
                        + " --out",
                    folder.resolve("out"),
                    "array(\"" + file + "\")")
                .status())
        .isZero();
    assertThat(Files.readAllLines(folder.resolve("out/rates.csv"))).hasSize(13);
    Element plot =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("out/rates.svg").toFile())
            .getDocumentElement();
    assertThat(plot.getTextContent()).contains("<b>&.txt", "probability of background noise");
    assertThat(plot.getElementsByTagName("polyline").getLength()).isEqualTo(4);
  }
}

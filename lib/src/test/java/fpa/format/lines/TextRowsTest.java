package fpa.format.lines;

import static fpa.format.ArrayReaderTest.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.array.RowSource;
import fpa.format.input.Bytes;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextRowsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "10 2 3\n3 2 10\n2 3 10\n",
        "10,2,3\r\n3, 2, 10\r\n\r\n2,3,10",
        "\uFEFF# note\r10\t2\t3\r\r3\t2\t10 \r 2 3 10\r"
      })
  void everyCutGivesTheSameRowsAndLines(String text) throws IOException {
    for (int bytes = 1; bytes <= text.length(); bytes++) {
      assertThat(rows(open(text, bytes))).isEqualTo("201 102 012");
      String damaged = text.stripTrailing() + "x";
      RowSource source = open(damaged, bytes).source();
      assertThatThrownBy(() -> source.forEachRow(row -> {}))
          .hasMessageContaining("line " + damaged.lines().count() + " ");
    }
  }

  private static Reading open(String text, int pieceBytes) throws IOException {
    Bytes file = Bytes.of("a", text.getBytes(UTF_8));
    return TextRows.open(
        "a",
        List.of(file),
        new LayoutDetector(file, ReadOptions.AUTO, LineNumbers.SAME, LineFormat.AUTO).detect(10),
        ReadOptions.AUTO,
        LineNumbers.SAME,
        pieceBytes);
  }
}

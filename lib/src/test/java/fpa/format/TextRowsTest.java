package fpa.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.Oracle;
import fpa.array.RowSource;
import fpa.core.InputException;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextRowsTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("a.txt"), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "10 2 3\n3 2 10\n2 3 10\n",
        "10,2,3\r\n3, 2, 10\r\n\r\n2,3,10",
        "\uFEFF# note\r10\t2\t3\r\r3 2 10 \r 2 3 10\r"
      })
  void everyCutGivesTheSameRows(String text) throws IOException {
    Path file = file(text);
    for (int bytes = 1; bytes <= Files.size(file); bytes++) {
      TextRows source = TextRows.open(file).withPieceBytes(bytes);
      List<String> rows = new ArrayList<>();
      long lines = 0;
      for (int piece = 0; piece < source.pieces(); piece++) {
        try (RowSource.Cursor cursor = source.open(piece)) {
          for (int[] row = new int[3]; cursor.next(row); ) {
            rows.add(Arrays.toString(row));
          }
          lines += cursor.lines();
        }
      }
      assertThat(rows).containsExactly("[10, 2, 3]", "[3, 2, 10]", "[2, 3, 10]");
      assertThat(lines).isEqualTo(text.lines().count());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "0 1/1 0//1|line 4 has 1 entry, but the first row has 2",
        "0 1/1 O|line 2 has 'O' as entry 2, which is not an integer",
        "0 1.5|line 1 has '1.5' as entry 2",
        "0 1/0 99999999999|too large",
        "0,,1|nothing between the commas",
        "/ /|is empty",
        "0011/0101|single number"
      })
  void namesTheFaultAndItsLine(String text, String message) throws IOException {
    Path file = file(text.replace('/', '\n'));
    assertThatThrownBy(
            () -> new Verifier(Oracle.RUNNER).verify(TextRows.open(file).withPieceBytes(3)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsColumnsAsRows() throws IOException {
    Verdict verdict =
        new Verifier(Oracle.RUNNER).verifyColumns(file("0 0 0\n0 1 1\n1 0 1\n1 1 0\n"));
    assertThat(verdict.rows()).isEqualTo(3);
    assertThat(verdict.lambda()).hasValue(2);
    assertThat(verdict.distance()).hasValue(2);
  }
}

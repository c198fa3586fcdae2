package fpa.format.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.array.UserMatrix;
import fpa.core.InputException;
import fpa.format.ArrayReader;
import fpa.format.input.ReadOptions;
import fpa.group.Find;
import fpa.group.Permutations;
import fpa.group.WordPacking;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindFileTest {
  /** Version 1, as every release must read it. */
  private static final String STORED =
      "fpa find 1\nn=4 lambda=2 d=2 rows=6\ngroup\n1 2 3 0 | 0 1\n0011\ngroup\n0101\n1010\n";

  private static UserMatrix read(String text) {
    return new ArrayReader()
        .open("a.find", new ByteArrayInputStream(text.getBytes(UTF_8)), ReadOptions.AUTO)
        .table();
  }

  @Test
  void versionOneIsReadInLexicographicOrderAndWrittenBack() {
    assertThat(read("# mine\r\n" + STORED.replace("\n", " \r\n")).rows())
        .isDeepEqualTo(Oracle.allWords(4, 2).toArray(int[][]::new));
    assertThat(FindFile.print(FindFile.parse("a.find", STORED))).isEqualTo(STORED);
  }

  @Property(seed = "21", tries = 50)
  void anySetOfWordsIsStoredWhole(@ForAll long seed) {
    Random random = new Random(seed);
    Composition composition = Composition.equal(6, 2);
    WordPacking words = new WordPacking(composition);
    long[] some =
        Oracle.allWords(6, 2).stream()
            .filter(row -> random.nextInt(8) > 0)
            .mapToLong(words::pack)
            .toArray();
    List<int[]> group =
        List.of(Permutations.sum(Permutations.random(6, random), Permutations.random(3, random)));
    Find find =
        Find.of(composition, 2, some, List.of(group, List.of(Permutations.power(group.get(0), 2))));
    assertThat(FindFile.parse("a.find", FindFile.print(find)).words()).isEqualTo(some);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "find 1;find 5;later release",
        "0101;0111;line 7",
        "1 2 3 0;1 1 3 0;line 4",
        "rows=6;rows=5;more than the 5",
        "rows=6;rows=7;hold 6 rows",
        "lambda=2;lambda=3;line 2",
        "rows=6;rows=999999999;4194304",
        "n=4;n=66;64 places"
      })
  void aDamagedFindIsRefused(String right, String wrong, String cause) {
    assertThatThrownBy(() -> read(STORED.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a.find")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"32,8,1", "24,2,2", "36,1,2", "64,1,2"})
  void wideWordsTakeVersionTwo(int n, int lambda, int version) {
    Composition composition = Composition.equal(n, lambda);
    WordPacking words = new WordPacking(composition);
    long[] some = words.packAll(List.of(Oracle.randomRows(new Random(n), 50, n, n / lambda)));
    words.sort(some);
    String text = FindFile.print(Find.of(composition, 2, some, List.of()));
    assertThat(text).startsWith("fpa find " + version);
    assertThat(FindFile.parse("a.find", text).words()).isEqualTo(some);
    assertThatThrownBy(() -> FindFile.parse("a.find", text.substring(0, text.length() - 3)))
        .hasMessageContaining("line 53");
  }
}

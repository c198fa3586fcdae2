package fpa.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.array.MatrixRows;
import fpa.core.InputException;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.write.Export;
import fpa.format.write.OutputFormat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

public class ArrayReaderTest {
  private static Reading open(byte[] bytes, ReadOptions options) {
    return new ArrayReader().open("a", new ByteArrayInputStream(bytes), options);
  }

  public static String rows(Reading reading) {
    return Arrays.stream(reading.table().relabelled().rows())
        .map(row -> Arrays.stream(row).mapToObj(String::valueOf).collect(Collectors.joining()))
        .collect(Collectors.joining(" "));
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return zipped.toByteArray();
  }

  /** Each is a name, what it must give, and the text. */
  public static List<String> cases() throws IOException {
    return cases("forms.txt", "printed.txt", "layouts.txt");
  }

  static List<String> cases(String... files) throws IOException {
    List<String> cases = new ArrayList<>();
    for (String file : files) {
      try (InputStream in = ArrayReaderTest.class.getResourceAsStream(file)) {
        Arrays.stream(new String(in.readAllBytes(), UTF_8).split("(?m)^== "))
            .skip(1)
            .forEach(cases::add);
      }
    }
    return cases;
  }

  static Stream<Arguments> forms() throws IOException {
    return cases().stream()
        .map(each -> each.split(" -> |\n", 3))
        .map(parts -> Arguments.of(parts[0], parts[1], parts[2]));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void readsEachFormInEveryEncoding(String name, String expected, String text) throws IOException {
    for (byte[] bytes :
        List.of(
            text.getBytes(UTF_8),
            text.stripTrailing().getBytes(UTF_8),
            ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
            text.replace('\n', '\r').getBytes(StandardCharsets.UTF_16),
            ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
            gzip(text.getBytes(UTF_8)))) {
      if (expected.startsWith("!")) {
        assertThatThrownBy(() -> rows(open(bytes, ReadOptions.AUTO)), name)
            .isInstanceOfSatisfying(
                InputException.class,
                refusal ->
                    assertThat(
                            refusal.getMessage()
                                + refusal
                                    .remedy()
                                    .map(remedy -> " " + remedy.kind() + remedy.values())
                                    .orElse(""))
                        .contains(expected.substring(2)));
      } else {
        assertThat(rows(open(bytes, ReadOptions.AUTO))).as(name).isEqualTo(expected);
      }
    }
  }

  @Test
  void optionsOverrideEveryGuess() {
    assertThat(rows(open("12".getBytes(UTF_8), new ReadOptions("masks", 5, -1, null, null, false))))
        .isEqualTo("00110");
    assertThat(
            rows(
                open(
                    "(1,2,3)\n(1,3,2)".getBytes(UTF_8),
                    new ReadOptions("cycles", 4, -1, null, null, false))))
        .isEqualTo("1203 2013");
    assertThat(
            rows(
                open(
                    "0,1,2\n1,2,0\n0,1,2".getBytes(UTF_8),
                    new ReadOptions("auto", 0, 1, null, null, false))))
        .isEqualTo("120 012");
    assertThat(
            rows(
                open(
                    "0 0 1\n1 1 0".getBytes(UTF_8),
                    new ReadOptions("auto", 0, -1, true, null, false))))
        .isEqualTo("01 10");
    assertThat(
            rows(
                open(
                    "a = [[0,1],[1,0]]\nb = [[1,0],[0,1]]".getBytes(UTF_8),
                    new ReadOptions("auto", 0, -1, null, "b", false))))
        .isEqualTo("10 01");
  }

  @Test
  void saysWhatItSkippedAndReadsWindows1252() {
    Reading reading =
        open(
            "Tableau général\né é ü ü\n# more\né ü é ü\n".getBytes(StandardCharsets.ISO_8859_1),
            ReadOptions.AUTO);
    Verdict verdict = new Verifier(Oracle.RUNNER).verify(reading.source());
    assertThat(verdict.composition()).contains(Map.of("é", 2, "ü", 2));
    assertThat(reading.skipped()).containsExactly(1L, 3L);
  }

  @Test
  void anUnbalancedFirstRowIsNamed() {
    assertThat(
            new Verifier(Oracle.RUNNER)
                .verify(
                    open("title\n0 1 1 1\n0 1 0 1\n0 1 1 0\n".getBytes(UTF_8), ReadOptions.AUTO)
                        .source())
                .problem())
        .get()
        .asString()
        .startsWith("row 1 (line 2) ");
  }

  @Property(seed = "14", tries = 200)
  void whatIsWrittenReadsBack(@ForAll long seed) {
    Random random = new Random(seed);
    int m = random.nextInt(20) == 0 ? 300 : 1 + random.nextInt(12);
    int[][] rows =
        Oracle.randomRows(
            random,
            1 + random.nextInt(random.nextBoolean() ? 4 : 30),
            m * (1 + random.nextInt(3)),
            m);
    for (OutputFormat format : EnumSet.range(OutputFormat.PLAIN, OutputFormat.NPY)) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Export.survey(new MatrixRows(rows), Oracle.RUNNER)
          .write(format, Oracle.RUNNER, out::writeBytes);
      // One row may be several run together, and a repeated one may be a header.
      boolean clear = rows.length > 1 && Oracle.closest(rows).distance() > 0;
      assertThat(
              open(out.toByteArray(), clear ? ReadOptions.AUTO : format.readOptions())
                  .table()
                  .rows())
          .as(out.toString(UTF_8))
          .isDeepEqualTo(rows);
      assertThat(
              format.bytes(
                  Composition.equal(rows[0].length, rows[0].length / m),
                  BigInteger.valueOf(rows.length)))
          .isEqualTo(out.size());
    }
  }

  /** Whatever one damaged entry does, it must not leave a valid array with a row fewer. */
  @Property(seed = "15", tries = 2000)
  void aDamagedFirstRowIsNeverDropped(@ForAll long seed) {
    Random random = new Random(seed);
    int m = 2 + random.nextInt(5);
    int[][] rows =
        Oracle.randomRows(
            random, 3 + random.nextInt(6), m * (m < 4 ? 2 : 1 + random.nextInt(2)), m);
    int base = random.nextInt(2);
    List<List<String>> cells =
        Arrays.stream(rows)
            .map(
                row ->
                    Arrays.stream(row)
                        .mapToObj(s -> String.valueOf(s + base))
                        .collect(Collectors.toCollection(ArrayList::new)))
            .<List<String>>map(row -> row)
            .toList();
    cells
        .get(0)
        .set(
            random.nextInt(rows[0].length),
            List.of("O", "", "9", "x", "1.5", "1 1").get(random.nextInt(6)));
    String separator = List.of(" ", ",", "\t", ";", "").get(random.nextInt(5));
    String text =
        cells.stream().map(row -> String.join(separator, row)).collect(Collectors.joining("\n"));
    try {
      Verdict verdict =
          new Verifier(Oracle.RUNNER).verify(open(text.getBytes(UTF_8), ReadOptions.AUTO).source());
      assertThat(verdict.problem()).as(text).get().asString().contains("line 1)");
    } catch (InputException e) {
      assertThat(e).as(text).hasMessageContaining("line 1 ");
    }
  }

  @Test
  void refusesPastItsLimits() throws IOException {
    Map<String, byte[]> hostile =
        Map.of(
            "when unzipped",
            gzip("0 1\n".repeat(10_000_000).getBytes(UTF_8)),
            "binary",
            new byte[] {1, 2, 3, 0, 4},
            "nested deeper",
            "[".repeat(100_000).getBytes(UTF_8),
            "longer than",
            "0".repeat(5_000_000).getBytes(UTF_8),
            "65536 entries",
            "0 ".repeat(70_000).getBytes(UTF_8),
            "too large to expand",
            ("$EXEC orbit\n(0,1)\n("
                    + IntStream.range(0, 2000)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(","))
                    + ")\n..\n"
                    + "0".repeat(1990)
                    + "1".repeat(10))
                .getBytes(UTF_8));
    hostile.forEach(
        (message, bytes) ->
            assertThatThrownBy(() -> rows(open(bytes, ReadOptions.AUTO)), message)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));
  }
}

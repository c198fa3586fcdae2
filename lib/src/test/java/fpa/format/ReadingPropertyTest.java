package fpa.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.core.InputException;
import fpa.format.input.ReadOptions;
import fpa.group.Permutations;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A random array, printed in a random layout, is read as it is or refused. */
class ReadingPropertyTest {
  private static final List<String> ABOVE =
      List.of(
          "",
          "",
          "# mine\n",
          "A code found by search\n\n",
          "n = 6, d = 4\n",
          "Running with seed 987654\nStatus: OPTIMAL\n",
          "% solver 2.1\n",
          "Result\n------\n");
  private static final List<String> BELOW =
      List.of("", "", "\n\n", "----------\n", "Time: 0.25 s\n", "Done.\n", "// end\n");

  /** A way to print rows of symbols, and whether it must be read and not refused. */
  private record Layout(
      String name, boolean mustRead, Function<List<List<String>>, String> print) {}

  private static String lines(List<List<String>> rows, String start, String between, String end) {
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                start.replace("#", String.valueOf(i + 1))
                    + String.join(between, rows.get(i))
                    + end
                    + "\n")
        .collect(Collectors.joining());
  }

  private static String nested(List<List<String>> rows, String open, String close, String between) {
    return rows.stream()
        .map(row -> open + String.join(", ", row) + close)
        .collect(Collectors.joining(between));
  }

  private static String flat(List<List<String>> rows) {
    return rows.stream().flatMap(List::stream).collect(Collectors.joining(", "));
  }

  private static String sizes(List<List<String>> rows, String format) {
    return format
        .replace("R", "" + rows.size())
        .replace("N", "" + rows.get(rows.size() - 1).size());
  }

  private static List<List<String>> each(List<List<String>> rows, UnaryOperator<String> symbol) {
    return rows.stream().map(row -> row.stream().map(symbol).toList()).toList();
  }

  private static String columnGroups(List<List<String>> rows) {
    int n = rows.get(rows.size() - 1).size();
    return "A =\n\n  Columns 1 through 3\n\n"
        + lines(
            rows.stream().map(row -> row.subList(0, Math.min(3, row.size()))).toList(),
            "   ",
            "   ",
            "")
        + "\n  Columns 4 through "
        + n
        + "\n\n"
        + lines(
            rows.stream().map(row -> row.subList(Math.min(3, row.size()), row.size())).toList(),
            "   ",
            "   ",
            "");
  }

  private static final List<Layout> LAYOUTS =
      List.of(
          new Layout("plain", true, rows -> lines(rows, "", " ", "")),
          new Layout("csv", true, rows -> lines(rows, "", ",", "")),
          new Layout("strings", true, rows -> lines(rows, "", "", "")),
          new Layout("labelled", true, rows -> lines(rows, "row #: ", " ", "")),
          new Layout("tuples", false, rows -> lines(rows, "(", ", ", ")")),
          new Layout("sage", true, rows -> lines(rows, "[", " ", "]")),
          new Layout("python", true, rows -> "[" + nested(rows, "[", "]", ", ") + "]\n"),
          new Layout(
              "numpy",
              true,
              rows ->
                  "["
                      + nested(each(rows, symbol -> "np.int64(" + symbol + ")"), "[", "]", ",\n ")
                      + "]\n"),
          new Layout(
              "c",
              true,
              rows ->
                  sizes(rows, "int code[R][N] = {\n") + nested(rows, "  {", "}", ",\n") + "\n};\n"),
          new Layout(
              "minizinc",
              true,
              rows -> sizes(rows, "x = array2d(1..R, 1..N, [") + flat(rows) + "]);\n"),
          new Layout(
              "magma",
              true,
              rows -> sizes(rows, "M := Matrix(GF(7), R, N, [") + flat(rows) + "]);\n"),
          new Layout(
              "conjure",
              true,
              rows ->
                  "letting c be ["
                      + nested(rows, "[", sizes(rows, "; int(1..N)]"), ",\n")
                      + sizes(rows, "; int(1..R)]\n")),
          new Layout("matlab", true, rows -> "A = [" + nested(rows, "", "", "; ") + "];\n"),
          new Layout("groups of columns", true, ReadingPropertyTest::columnGroups),
          new Layout("one line", true, rows -> lines(rows, "", "", "").replace('\n', ' ') + "\n"),
          new Layout(
              "two to a line",
              false,
              rows -> lines(rows, "", "", "").replaceAll("(.*)\n(.*\n)", "$1  $2")),
          new Layout("run together", false, rows -> flat(rows) + "\n"),
          new Layout(
              "blocks",
              true,
              rows ->
                  "Orbit 1:\n"
                      + lines(rows.subList(0, 2), "", " ", "")
                      + "\nOrbit 2:\n"
                      + lines(rows.subList(2, rows.size()), "", " ", "")),
          new Layout("column", true, rows -> "name;word;note\n" + lines(rows, "w#;", "", ";ok")),
          new Layout(
              "lost zeros", false, rows -> lines(rows, "", "", "").replaceAll("(?m)^0+", "")));

  private static int[][] distinctRows(Random random, int m, int lambda) {
    List<int[]> words = new ArrayList<>(Oracle.allWords(m * lambda, lambda));
    Collections.shuffle(words, random);
    return words
        .subList(0, 4 + random.nextInt(Math.min(20, words.size() - 3)))
        .toArray(int[][]::new);
  }

  private static int[][] distinctRows(Random random) {
    int m = 2 + random.nextInt(5);
    return distinctRows(
        random,
        m,
        m == 2 ? 3 + random.nextInt(3) : m == 3 ? 2 + random.nextInt(2) : m == 4 ? 2 : 1);
  }

  private static List<List<String>> cells(int[][] rows, int base) {
    return Arrays.stream(rows)
        .<List<String>>map(
            row ->
                Arrays.stream(row)
                    .mapToObj(symbol -> String.valueOf(symbol + base))
                    .collect(Collectors.toCollection(ArrayList::new)))
        .toList();
  }

  private static String decorated(String text, Random random) {
    return ABOVE.get(random.nextInt(ABOVE.size())) + text + BELOW.get(random.nextInt(BELOW.size()));
  }

  /** The rows that were read, or none after a refusal. */
  private static Optional<int[][]> read(String text, StringBuilder refusal) {
    try {
      return Optional.of(
          new ArrayReader()
              .open("a", new ByteArrayInputStream(text.getBytes(UTF_8)), ReadOptions.AUTO)
              .table()
              .relabelled()
              .rows());
    } catch (InputException e) {
      refusal.append(e.getMessage());
      return Optional.empty();
    }
  }

  private static void assertReadOrRefused(String text, int[][] rows, boolean mustRead) {
    StringBuilder refusal = new StringBuilder();
    Optional<int[][]> read = read(text, refusal);
    assertThat(read.isPresent() || !mustRead).as(text + refusal).isTrue();
    read.ifPresent(found -> assertThat(found).as(text).isDeepEqualTo(rows));
  }

  @Property(seed = "31", tries = 1000)
  void aDecoratedArrayIsReadAsItIs(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] rows = distinctRows(random);
    Layout layout = LAYOUTS.get(random.nextInt(LAYOUTS.size()));
    assertReadOrRefused(
        decorated(layout.print().apply(cells(rows, random.nextInt(2))), random),
        rows,
        layout.mustRead());
  }

  /** A wrong symbol must show as that symbol, and any other damage must not be read at all. */
  @Property(seed = "32", tries = 1000)
  void aDamagedArrayIsNeverReadAsAnother(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] rows = distinctRows(random);
    List<List<String>> cells = cells(rows, 1);
    int row = random.nextInt(rows.length);
    int place = random.nextInt(rows[0].length);
    String damage = List.of("other", "lost", "twice", "x", "NaN", "...").get(random.nextInt(6));
    switch (damage) {
      case "other" -> {
        rows[row][place] = rows[row][place] == 0 ? 1 : 0;
        cells = cells(rows, 1);
      }
      case "lost" -> cells.get(row).remove(place);
      case "twice" -> cells.get(row).add(place, cells.get(row).get(place));
      default -> cells.get(row).set(place, damage);
    }
    String text =
        decorated(LAYOUTS.get(random.nextInt(LAYOUTS.size())).print().apply(cells), random);
    Optional<int[][]> read = read(text, new StringBuilder());
    if (damage.equals("other")) {
      read.ifPresent(found -> assertThat(found).as(text).isDeepEqualTo(rows));
    } else {
      assertThat(read).as(text).isEmpty();
    }
  }

  private static String cycles(int[] images, String between, String identity) {
    StringBuilder text = new StringBuilder();
    BitSet seen = new BitSet();
    for (int start = 0; start < images.length; start++) {
      StringJoiner cycle = new StringJoiner(between, "(", ")").setEmptyValue("");
      for (int point = start; !seen.get(point) && images[start] != start; point = images[point]) {
        seen.set(point);
        cycle.add(String.valueOf(point + 1));
      }
      text.append(cycle);
    }
    return text.length() == 0 ? identity : text.toString();
  }

  @Property(seed = "33", tries = 1000)
  void permutationsInCyclesKeepTheirIdentity(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 4 + random.nextInt(3);
    List<int[]> rows = new ArrayList<>(List.of(distinctRows(random, n, 1)));
    rows.removeIf(row -> Permutations.moved(row, 0, n) == 0);
    rows.add(Permutations.of(n, point -> (point + 1) % n));
    rows.add(random.nextInt(rows.size() + 1), Permutations.identity(n));
    String between = List.of(",", " ", ", ", "").get(random.nextInt(4));
    String identity = List.of("()", "e", "id", "(1)", "Id(G)", "\u03B5").get(random.nextInt(6));
    List<List<String>> written =
        rows.stream().map(row -> List.of(cycles(row, between, identity))).toList();
    String text =
        List.of(
                lines(written, "", "", ""),
                lines(written, "#: ", "", ""),
                lines(written, "g# = ", "", ""),
                flat(written) + "\n",
                "{" + flat(written) + "}\n")
            .get(random.nextInt(5));
    assertReadOrRefused(decorated(text, random), rows.toArray(int[][]::new), true);
  }
}

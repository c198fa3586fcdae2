package fpa.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.core.InputException;
import fpa.core.Remedy;
import fpa.format.input.ReadOptions;
import fpa.format.input.Span;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Codebooks as spreadsheets and pandas write them. */
class TablePropertyTest {
  private static final List<IntFunction<String>> LABELS =
      List.of(
          row -> "gene" + row,
          row -> "word " + row,
          row -> "",
          row -> row % 2 == 0 ? "" : "T1" + row + ".1",
          row -> "SET",
          row -> "\"left, right " + row + "\"",
          row -> List.of("base word", "second", "spare one", "x 1 0").get(row % 4));

  private record Table(String text, int[][] rows, Span columns, boolean figures) {}

  private static Table table(Random random) {
    int n = 5 + random.nextInt(8);
    int weight = 1 + random.nextInt(n - 2);
    boolean ternary = random.nextInt(3) == 0;
    List<Integer> word =
        new ArrayList<>(
            IntStream.range(0, n)
                .mapToObj(place -> place > weight ? 0 : ternary && place == 0 ? 2 : 1)
                .toList());
    int[][] rows =
        Stream.generate(
                () -> {
                  Collections.shuffle(word, random);
                  return List.copyOf(word);
                })
            .limit(4 + random.nextInt(20))
            .distinct()
            .map(row -> row.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    String between = List.of(",", ", ", ";", "\t").get(random.nextInt(4));
    boolean index = random.nextInt(3) == 0;
    boolean header = random.nextInt(4) > 0;
    boolean figures = random.nextInt(3) == 0;
    List<IntFunction<String>> labels =
        new ArrayList<>(index ? List.of(String::valueOf) : List.of());
    labels.add(LABELS.get(random.nextInt(2)));
    random.ints(random.nextInt(3), 0, LABELS.size()).forEach(kind -> labels.add(LABELS.get(kind)));
    List<Stream<String>> lines = new ArrayList<>();
    if (header && random.nextBoolean()) {
      lines.addAll(List.of(Stream.of("version", "1.0"), Stream.of("codebook_name", "L26E1")));
    }
    if (header) {
      lines.add(
          Stream.of(
                  Stream.of("", "name", "id", "tag").skip(index ? 0 : 1).limit(labels.size()),
                  IntStream.range(0, n).mapToObj(place -> "b" + place),
                  Stream.of("used").limit(figures ? 1 : 0))
              .flatMap(cells -> cells));
    }
    for (int row = 0; row < rows.length; row++) {
      int number = row;
      lines.add(
          Stream.of(
                  labels.stream().map(label -> label.apply(number)),
                  Arrays.stream(rows[row]).mapToObj(String::valueOf),
                  Stream.of("" + row % 2).limit(figures ? 1 : 0))
              .flatMap(cells -> cells));
    }
    return new Table(
        lines.stream()
            .map(cells -> cells.collect(Collectors.joining(between, "", "\n")))
            .collect(Collectors.joining()),
        rows,
        new Span(labels.size() + 1, labels.size() + n),
        figures);
  }

  private static int[][] read(String text, Span columns) {
    return new ArrayReader()
        .open(
            "a",
            new ByteArrayInputStream(text.getBytes(UTF_8)),
            new ReadOptions("auto", 0, -1, null, null, false, null, columns, 0))
        .table()
        .rows();
  }

  @Property(seed = "34", tries = 600)
  void theColumnsAreFoundOrNamedExactly(@ForAll long seed) {
    Table table = table(new Random(seed));
    Assume.that(table.rows().length > 3);
    assertThat(read(table.text(), table.columns())).as(table.text()).isDeepEqualTo(table.rows());
    try {
      assertThat(read(table.text(), null)).as(table.text()).isDeepEqualTo(table.rows());
    } catch (InputException refusal) {
      assertThat(table.figures()).as(table.text() + refusal).isTrue();
      assertThat(refusal.remedy().map(Remedy::values))
          .as(table.text() + refusal)
          .contains(List.of(table.columns().toString()));
    }
  }

  @Property(seed = "35", tries = 200)
  void anEmptyOrDamagedSymbolIsRefusedByItsLine(@ForAll long seed) {
    Random random = new Random(seed);
    Table table = table(random);
    Assume.that(table.rows().length > 3);
    List<String> lines = new ArrayList<>(table.text().lines().toList());
    int line = lines.size() - 1 - random.nextInt(table.rows().length);
    lines.set(
        line,
        lines
            .get(line)
            .replaceFirst(
                "\\d(\\W+\\d\\W+\\d)$",
                List.of("", "x", "1 1", "0.5").get(random.nextInt(4)) + "$1"));
    String text = String.join("\n", lines);
    assertThatThrownBy(() -> read(text, table.columns()), text)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line " + (line + 1) + " ");
    assertThatThrownBy(() -> read(text, null), text).isInstanceOf(InputException.class);
  }
}
